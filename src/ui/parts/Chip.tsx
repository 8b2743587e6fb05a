import type { ReactNode } from 'react';
import type { Swatch } from '../canvas/colouring';

export function Chip({ swatch }: { swatch: Pick<Swatch, 'colour' | 'letter'> }): ReactNode {
  return (
    <span className="chip" style={{ background: swatch.colour }} aria-hidden>
      {swatch.letter}
    </span>
  );
}
