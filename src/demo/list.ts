import type { ShipDesign } from '../stability/design/ship';

/** Cargo between two ranges of ports. Each of those has a weight, by its index among the origin and the calls. */
export interface Trade {
  /** Of the ship's slots. */
  share: number;
  from: Record<number, number>;
  to: Record<number, number>;
  mix: 'exports' | 'returns';
}

export interface Demo {
  id: string;
  title: string;
  design: ShipDesign;
  voyage: string;
  /** The port that the ship comes from, and the boxes that she brings. */
  origin: [port: string, boxes: number];
  /** Each call with its loads, and its discharges. */
  calls: [port: string, loads: number, discharges: number][];
  /** Nautical miles to each call. */
  miles?: number[];
  /** Cargo on top of those counts. */
  trades?: Trade[];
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
    miles: [120, 310, 230, 340, 420, 650],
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
    miles: [490, 130, 2150, 1570, 3490, 1920, 1370, 310],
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
      lashedTiers: 9,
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
    miles: [400, 830, 1460, 6930, 1370, 310, 370],
  },
  {
    id: 'round-trip',
    title: 'Round trip, full both ways',
    design: {
      name: 'Bayplan Shearwater',
      length: 290,
      beam: 48.2,
      depth: 26.6,
      deckTiers: 8,
      lashedTiers: 5,
      baysBeforeBridge: 8,
      baysBeforeEngine: 12,
      covers: 3,
      tierHeights: { hold: 2.82, deck: 2.9 },
    },
    voyage: '021W/022E',
    origin: ['KRPUS', 0],
    calls: [
      'CNSHA',
      'CNNGB',
      'CNYTN',
      'SGSIN',
      'ESALG',
      'NLRTM',
      'DEHAM',
      'BEANR',
      'ESALG',
      'SGSIN',
      'CNSHA',
      'CNNGB',
    ].map((port) => [port, 0, 0]),
    miles: [490, 130, 740, 1460, 6930, 1370, 310, 380, 1360, 6930, 2240, 130],
    trades: [
      // Westbound and eastbound, which fill the two long legs.
      { share: 0.95, from: { 0: 3, 1: 6, 2: 5, 3: 4, 4: 3 }, to: { 5: 2, 6: 5, 7: 4, 8: 3 }, mix: 'exports' },
      { share: 0.95, from: { 6: 5, 7: 4, 8: 4, 9: 2 }, to: { 10: 2, 11: 4, 12: 3 }, mix: 'returns' },
      // What is left of the last voyage's returns, and cargo within each range.
      { share: 0.16, from: { 0: 1 }, to: { 1: 3, 2: 2, 3: 1 }, mix: 'returns' },
      { share: 0.06, from: { 1: 1, 2: 1 }, to: { 4: 1 }, mix: 'exports' },
      { share: 0.05, from: { 5: 1 }, to: { 6: 2, 7: 1 }, mix: 'exports' },
    ],
  },
];

export const FIRST_DEMO = DEMOS[1];
