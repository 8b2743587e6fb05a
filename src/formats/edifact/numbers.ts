import { round } from '../../model/math';
import { FileError, quoted } from '../fileError';
import { tagOf, type Numbered } from './syntax';

export const TONNES_PER: Record<string, number> = {
  '': 1e-3,
  KGM: 1e-3,
  KG: 1e-3,
  KGS: 1e-3,
  LBR: 0.45359237e-3,
  TNE: 1,
};
export const METRES_PER: Record<string, number> = { '': 0.01, CMT: 0.01, CM: 0.01, INH: 0.0254, MTR: 1, MMT: 0.001 };

export const isNumber = (text: string): boolean => /^[+-]?\d{1,15}([.,]\d+)?$/.test(text);

export function numberIn({ segment, index }: Numbered, text: string): number | undefined {
  if (text === '') return undefined;
  const value = Number(text.replace(',', '.'));
  if (!(Math.abs(value) < 1e15))
    throw new FileError(`${quoted(text)} in ${tagOf(segment)} is not a number`, `segment ${index}`);
  return value;
}

export function factor({ segment, index }: Numbered, table: Record<string, number>, unit: string): number {
  const value = table[unit.toUpperCase()];
  if (typeof value !== 'number')
    throw new FileError(`${tagOf(segment)} has the unknown unit ${quoted(unit)}`, `segment ${index}`);
  return value;
}

const fromFahrenheit = (degrees: number): number => round((degrees - 32) / 1.8, 2);

export function celsius(item: Numbered, text: string, unit: string): number | undefined {
  const value = numberIn(item, text);
  if (value === undefined) return undefined;
  return unit.toUpperCase() === 'FAH' ? fromFahrenheit(value) : round(value, 2);
}

const toThreeDigits = (value: number): number => round(value, Math.abs(value) < 99.95 ? 1 : 0);

/**
 * A temperature in exactly three digits, as `004` or `-18.5`, with its unit. One that was given in Fahrenheit and is no
 * round figure in Celsius goes back in Fahrenheit. `exact` is false if it had to be rounded.
 */
export function threeDigits(degrees: number): { element: [string, string]; exact: boolean } {
  const [inCelsius, inFahrenheit] = [toThreeDigits(degrees), toThreeDigits(degrees * 1.8 + 32)];
  const useFahrenheit = inCelsius !== degrees && fromFahrenheit(inFahrenheit) === degrees;
  const value = useFahrenheit ? inFahrenheit : inCelsius;
  const digits = String(Math.abs(value)).padStart(Number.isInteger(value) ? 3 : 4, '0');
  return {
    element: [`${value < 0 ? '-' : ''}${digits}`, useFahrenheit ? 'FAH' : 'CEL'],
    exact: useFahrenheit || inCelsius === degrees,
  };
}
