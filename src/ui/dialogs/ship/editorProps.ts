import type { Ship } from '../../../model/types';

export interface EditorProps {
  ship: Ship;
  change: (recipe: (draft: Ship) => unknown) => void;
}
