import * as z from 'zod';
import { groupBy, minBy, unique } from '../../model/math';
import type { Ship } from '../../model/types';
import { validated } from '../json/document';
import type { Content } from '../source';
import { shipFromColumns, type ProfileColumn } from './columns';

// Open Vessel Definition 1.x: millimetres and grams, x forward of the aft perpendicular, y to starboard.

const figure = z.number().optional();
const digits = z.string().regex(/^\d{2,3}$/);
const byLength = z.record(z.string(), z.object({ lcg: figure, rowWeight: figure })).optional();
const rowInfo = z.object({ tcg: figure, bottomBase: figure, maxHeight: figure, rowInfoByLength: byLength });
const slot = z.object({
  pos: z.string().regex(/^\d{4,5}$/, 'it must be a row of two digits and a tier of two or three'),
  sizes: z.record(z.string(), z.unknown()).optional(),
  reefer: figure,
  restricted: figure,
  hazardousProhibited: z.unknown().optional(),
});
const bayLevel = z.object({
  isoBay: digits,
  level: z.number(),
  pairedBay: figure,
  heatSrcFore: figure,
  bulkhead: z.object({ fore: figure }).optional(),
  infoByContLength: byLength,
  perSlotInfo: z.record(z.string(), slot).optional(),
  perRowInfo: z.object({ common: rowInfo.optional(), each: z.record(z.string(), rowInfo).optional() }).optional(),
});
const figures = z.record(z.string(), z.number()).optional();
const definition = z.object({
  shipData: z.object({
    shipName: z.string().optional(),
    shipClass: z.string().optional(),
    imoCode: z.string().optional(),
    callSign: z.string().optional(),
    masterCGs: z.object({ aboveTcgs: figures, belowTcgs: figures, bottomBases: figures }).optional(),
  }),
  baysData: z.array(bayLevel),
  lidData: z
    .array(z.object({ startIsoBay: digits, endIsoBay: digits, portIsoRow: digits, starboardIsoRow: digits }))
    .optional(),
});

const [ABOVE, TWEEN_DECK] = [1, 3];
const KNOWN_LENGTHS = ['20', '40', '45'];
const metres = (millimetres: number | undefined): number | undefined => millimetres && millimetres / 1e3;
const tonnes = (grams: number | undefined): number | undefined => grams && grams / 1e6;

/** An editor leaves null in a field that has been cleared. */
const withoutNulls = (document: unknown): unknown =>
  JSON.parse(JSON.stringify(document, (_, value) => value ?? undefined));

export const isOvd = (document: Record<string, unknown>): boolean => 'baysData' in document && 'shipData' in document;

export function ovdContent(document: unknown, fileStem: string): Content {
  const { shipData, baysData, lidData = [] } = validated(definition, withoutNulls(document));
  const master = shipData.masterCGs;
  const columns = baysData.flatMap((level) => {
    const deck = level.level === ABOVE;
    const usable = Object.values(level.perSlotInfo ?? {}).filter(({ restricted }) => !restricted);
    return [...groupBy(usable, ({ pos }) => pos.slice(0, 2))].map(([row, slots]): ProfileColumn => {
      const info = { ...level.perRowInfo?.common, ...level.perRowInfo?.each?.[row] };
      const ofLength = (length: number): { lcg?: number; rowWeight?: number } => ({
        ...level.infoByContLength?.[length],
        ...info.rowInfoByLength?.[length],
      });
      const bottomTier = minBy(
        slots.map(({ pos }) => pos.slice(2)),
        Number,
      )!;
      return {
        bay: Number(level.isoBay),
        row: Number(row),
        deck,
        pairedWith: ([undefined, 'fore', 'aft'] as const)[level.pairedBay ?? 0],
        slots: slots.map(({ pos, sizes = {}, reefer }) => ({
          tier: Number(pos.slice(2)),
          takes20: Boolean(sizes[20]),
          takes40: Boolean(sizes[40]),
          takes45: Boolean(sizes[45]),
          reefer: Boolean(reefer),
        })),
        x: metres(ofLength(20).lcg),
        x40: metres(ofLength(40).lcg ?? ofLength(45).lcg),
        y: metres(info.tcg ?? master?.[deck ? 'aboveTcgs' : 'belowTcgs']?.[row]),
        base: metres(info.bottomBase ?? master?.bottomBases?.[bottomTier]),
        maxHeight: metres(info.maxHeight),
        max20: tonnes(ofLength(20).rowWeight),
        max40: tonnes(ofLength(40).rowWeight),
        max45: tonnes(ofLength(45).rowWeight),
        noDg: slots.some(({ hazardousProhibited }) => hazardousProhibited),
        tweenDeck: level.level === TWEEN_DECK,
        otherLengths: unique(slots.flatMap(({ sizes = {} }) => Object.keys(sizes).filter((feet) => sizes[feet])))
          .filter((feet) => !KNOWN_LENGTHS.includes(feet))
          .map(Number),
        hot: Boolean(level.heatSrcFore),
        bulkheadForward: Boolean(level.bulkhead?.fore),
      };
    });
  });
  return shipFromColumns(
    { name: shipData.shipName || shipData.shipClass || fileStem, imo: shipData.imoCode, callSign: shipData.callSign },
    columns,
    lidData.map((lid) => ({
      bays: [Number(lid.startIsoBay), Number(lid.endIsoBay)],
      rows: [Number(lid.portIsoRow), Number(lid.starboardIsoRow)],
    })),
  );
}

/** The ship alone, without the notes on what was dropped. */
export const readOvd = (document: unknown, fileStem: string): Ship =>
  (ovdContent(document, fileStem) as Extract<Content, { kind: 'ship' }>).ship;
