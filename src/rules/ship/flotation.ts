import { degrees } from '../../model/math';
import { fixed, metres, tonnes } from '../../model/words';
import { boundRule } from './boundRule';

export const displacement = boundRule(
  'displacement',
  'Displacement',
  ({ value, min, max }) =>
    `Displacement ${tonnes(value)} is outside the hydrostatic table (${tonnes(min)} to ${tonnes(max)})`,
);

export const gm = boundRule('gm', 'GM', ({ value, min, max }, { heel }) => {
  if (value > max) return `GM ${metres(value)} is above the ceiling of ${metres(max)}: the ship is too stiff`;
  return `${heel === null ? 'The ship is unstable: ' : ''}GM ${metres(value)} is below the required ${metres(min)}`;
});

export const trim = boundRule(
  'trim',
  'Trim',
  ({ value, min, max }) => `Trim ${metres(value)} is outside ${metres(min)} to ${metres(max)}`,
);

export const heel = boundRule('heel', 'Heel', ({ value, max }, condition) => {
  const side = value > 0 ? 'starboard' : 'port';
  if (condition.heel === null)
    return `The centre of gravity is ${fixed(Math.abs(value), 3)} m to ${side}, against ${fixed(max, 3)} m`;
  const allowed = degrees(Math.atan(max / condition.gm));
  return `Heel is ${fixed(Math.abs(condition.heel), 2)}° to ${side}, against ${fixed(allowed, 2)}°`;
});

export const draft = boundRule(
  'draft',
  'Draft',
  ({ index, value, max }) =>
    `Draft ${index ? 'aft' : 'forward'} is ${metres(value)} against this port's ${metres(max)}`,
);
