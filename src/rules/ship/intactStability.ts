import { fixed } from '../../model/words';
import { gzCurve, isCodeCriteria } from '../../stability/gz';
import type { ShipRule } from '../rule';

export const intactStability: ShipRule = {
  id: 'is-code',
  title: 'IS Code',
  severity: 'error',
  check(_bounds, condition, { ship }) {
    const curve = gzCurve(ship.hydrostatics!, condition);
    return (curve ? isCodeCriteria(curve, condition.gm) : [])
      .filter(({ value, required }) => value < required)
      .map(({ name, value, required, unit }) => ({
        subject: name,
        excess: required - value,
        message: () => `${name} is ${fixed(value, 3)} ${unit}; the IS Code requires ${required}`,
      }));
  },
};
