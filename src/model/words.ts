// How figures are written, in messages, on screen and on paper.

/** Not by `toLocaleString`, which is slow enough to be felt in a drag. */
export const whole = (value: number): string => String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ',');

export function fixed(value: number, digits: number): string {
  const text = Math.abs(value).toFixed(digits);
  return value < 0 && Number(text) > 0 ? `-${text}` : text;
}

export const tonnes = (value: number): string => `${Math.abs(value) < 1000 ? fixed(value, 1) : whole(value)} t`;
export const metres = (value: number): string => `${fixed(value, 2)} m`;

export const counted = (count: number, one: string, many = one + (one.endsWith('x') ? 'es' : 's')): string =>
  `${whole(count)} ${count === 1 ? one : many}`;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A share of a limit in whole percent. Never rounded down, so that what is over its limit never reads 100. */
export const percent = (share: number): number => Math.ceil(100 * share - 1e-6) + 0;
