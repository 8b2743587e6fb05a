import type { ShipDesign } from './ships';

export interface Demo {
  id: string;
  title: string;
  design: ShipDesign;
  voyage: string;
  /** The port that the ship comes from, and the boxes that she brings. */
  origin: [port: string, boxes: number];
  /** Each call with its loads, and its discharges. */
  calls: [port: string, loads: number, discharges: number][];
}

export const DEMOS: Demo[] = [
  {
    id: 'feeder',
    title: 'Feeder, 1,700 TEU',
    design: {
      name: 'Bayplan Tern',
      length: 165,
      beam: 27.9,
      depth: 14.4,
      deckTiers: 6,
      lashedTiers: 2,
      baysBeforeBridge: 9,
      baysBeforeEngine: 9,
      covers: 3,
    },
    voyage: '114N',
    origin: ['BEANR', 330],
    calls: [
      ['NLRTM', 300, 70],
      ['DEHAM', 190, 130],
      ['DKAAR', 90, 170],
      ['PLGDN', 130, 230],
      ['FIHEL', 110, 260],
      ['SEGOT', 0, 290],
    ],
  },
  {
    id: 'post-panamax',
    title: 'Post-Panamax, 7,000 TEU',
    design: {
      name: 'Bayplan Petrel',
      length: 274,
      beam: 42.8,
      depth: 24.4,
      deckTiers: 7,
      lashedTiers: 3,
      baysBeforeBridge: 13,
      baysBeforeEngine: 13,
      covers: 3,
    },
    voyage: '042W',
    origin: ['KRPUS', 1900],
    calls: [
      ['CNSHA', 794, 260],
      ['CNNGB', 564, 200],
      ['SGSIN', 722, 620],
      ['LKCMB', 430, 480],
      ['EGPSD', 260, 520],
      ['ESALG', 240, 760],
      ['NLRTM', 180, 1150],
      ['DEHAM', 0, 1100],
    ],
  },
  {
    id: 'megamax',
    title: 'Megamax, 24,000 TEU',
    design: {
      name: 'Bayplan Albatross',
      length: 388,
      beam: 61.3,
      depth: 33.2,
      deckTiers: 14,
      lashedTiers: 7,
      baysBeforeBridge: 8,
      baysBeforeEngine: 19,
      covers: 4,
    },
    voyage: '007W',
    origin: ['CNTAO', 5800],
    calls: [
      ['CNSHA', 5000, 300],
      ['CNYTN', 1500, 500],
      ['SGSIN', 1300, 1500],
      ['MAPTM', 500, 2300],
      ['NLRTM', 600, 3900],
      ['DEHAM', 300, 3300],
      ['GBFXT', 0, 3200],
    ],
  },
];

export const FIRST_DEMO = DEMOS[1];
