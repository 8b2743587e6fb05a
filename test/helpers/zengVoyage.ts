import { FIRST_DEMO } from '../../src/demo/list';
import { demoPlan } from '../../src/demo/voyage';

const LOADS = [794, 564, 722, 1196, 529, 448, 42, 900];
const DISCHARGES = [312, 645, 0, 1086, 484, 124, 0, 774];

/** The counts of Zeng's table 1, on the 7,000 TEU demo ship. Three more ports take what is on board after the eighth. */
export const zengVoyage = () =>
  demoPlan({
    ...FIRST_DEMO,
    origin: ['START', 1200],
    calls: [
      ...LOADS.map((loads, index) => [`PORT${'ABCDEFGH'[index]}`, loads, DISCHARGES[index]]),
      ['PORTI', 0, 990],
      ['PORTJ', 0, 990],
      ['PORTK', 0, 990],
    ],
  });
