import { InvalidArgumentError } from 'commander';
import { ALL_PARTS, type PrintPart } from '../formats/pdf/parts';

export function parseParts(text: string): PrintPart[] {
  return text.split(',').flatMap((word) => {
    const name = word.trim().toLowerCase();
    const parts = ALL_PARTS.filter((part) => name === 'all' || part === name);
    if (!parts.length) throw new InvalidArgumentError(`"${word}" is none of: all, ${ALL_PARTS.join(', ')}.`);
    return parts;
  });
}
