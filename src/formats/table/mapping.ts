import type { Sheet } from './grid';
import { isLoadList } from './sheets';

export { parseNumber, textOf } from './cells';
export const guessMapping = (sheets: readonly Sheet[]): boolean => isLoadList(sheets);
export const openQuestion = (isList: boolean): boolean => !isList;
