import type { Tank } from '../../model/types';
import { isEdifact, part, segmentsOf, tagOf, type Segment } from '../edifact/syntax';
import { vesselIn } from '../edifact/vessel';
import { FileError, quoted } from '../fileError';
import { portCode, type Reader } from '../source';
import { withTankReport } from './apply';
import { labelOf, type ReportedTank, type TankReport } from './report';

type Measure = 'weight' | 'density' | 'volume' | 'percent';

const MEASURES = new Map<string, Measure>([
  ['WT', 'weight'],
  ['AAE', 'weight'],
  ['DEN', 'density'],
  ['VOL', 'volume'],
  ['ACA', 'percent'],
]);
/** To tonnes, cubic metres and metres. */
const UNITS: Record<Measure | 'length', Record<string, number>> = {
  weight: { TNE: 1, KGM: 0.001 },
  density: { D41: 1, KMQ: 0.001 },
  volume: { MTQ: 1, LTR: 0.001 },
  percent: { P1: 1 },
  length: { MTR: 1, CMT: 0.01, MMT: 0.001 },
};
/** From liquefied gas to drilling mud. */
const DENSITIES = [0.4, 3];
const MOST_TANKS = 1000;

/** The first that fits. */
const CONTENTS: [RegExp, Tank['holds']][] = [
  [/BALLAST|^(WB|BW)$/, 'ballast'],
  [/FUEL|DIESEL|GASOIL|^(H?FO|M?[DG]O|[VU]?LSFO)$/, 'fuel'],
  [/FRESH|POTABLE|^FW$/, 'water'],
  [/LUB|MISC|SLUDGE|BILGE|SEWAGE/, 'stores'],
];

function holdsOf(text: string): Tank['holds'] {
  const letters = text.toUpperCase().replace(/[^A-Z]/g, '');
  return CONTENTS.find(([pattern]) => pattern.test(letters))?.[1] ?? 'unknown';
}

/** The figure at a component of an element that starts with its unit. */
function figure(segment: Segment, element: number, component: number, kind: keyof typeof UNITS): number | undefined {
  const [unit, text] = [part(segment, element).toUpperCase(), part(segment, element, component)];
  if (!text) return undefined;
  const factor = unit ? UNITS[kind][unit] : 1;
  if (!factor)
    throw new FileError(`a ${kind} in ${quoted(unit)}, which is not ${Object.keys(UNITS[kind]).join(' or ')}`);
  if (!/^[-+]?(\d{1,9}([.,]\d*)?|[.,]\d+)$/.test(text)) throw new FileError(`${quoted(text)} is not a number`);
  return factor * Number(text.replace(',', '.'));
}

function readDetail(tank: ReportedTank, segment: Segment): void {
  const [tag, measure] = [tagOf(segment), MEASURES.get(part(segment, 1).toUpperCase())];
  if (tag === 'FTX' && tank.holds === 'unknown') tank.holds = holdsOf(part(segment, 4));
  if (tag === 'DIM') {
    const [x, y = 0, z] = [1, 2, 3].map((component) => figure(segment, 2, component, 'length'));
    if (x !== undefined && z) tank.centre = { x, y, z };
  }
  if (tag !== 'MEA' || !measure) return;
  const value = figure(segment, 3, 1, measure);
  // Empty tanks are often given a density of 0.
  if (value === undefined || (measure === 'density' && !value)) return;
  if (value < 0) throw new FileError(`${quoted(labelOf(tank))} has a negative ${measure}`);
  if (measure === 'density' && (value < DENSITIES[0] || value > DENSITIES[1]))
    throw new FileError(`${quoted(labelOf(tank))} has a density of ${value} t/m³, which no liquid on board has`);
  if (tank[measure] !== undefined) throw new FileError(`${quoted(labelOf(tank))} has a second ${measure}`);
  tank[measure] = value;
}

function checkLastTank({ tanks }: TankReport): void {
  const tank = tanks.at(-1);
  if (tank && (tank.weight ?? tank.volume ?? tank.percent) === undefined)
    throw new FileError(`the tank before this, ${quoted(labelOf(tank))}, has no weight, volume or per cent (MEA)`);
  if (tanks.length > MOST_TANKS) throw new FileError(`it lists more than ${MOST_TANKS} tanks`);
}

function readSegment(report: TankReport, segment: Segment): void {
  const [tag, qualifier] = [tagOf(segment), part(segment, 1).toUpperCase()];
  if (tag === 'TDT') report.vessel ??= vesselIn(segment);
  else if (tag === 'LOC' && qualifier === '5') report.port ??= portCode(part(segment, 2));
  else if (tag === 'LOC' && qualifier === 'ZZZ') {
    checkLastTank(report);
    const [code, name] = [part(segment, 2), part(segment, 2, 3)];
    if (!code && !name) throw new FileError('a tank has neither a code nor a name');
    report.tanks.push({ code, name, holds: 'unknown' });
  } else if (report.tanks.length) readDetail(report.tanks.at(-1)!, segment);
}

export function readTankReports(text: string): TankReport[] {
  const reports: TankReport[] = [];
  let open: TankReport | undefined;
  let index = 0;
  try {
    for (const segment of segmentsOf(text)) {
      index++;
      if (tagOf(segment) === 'UNH') {
        if (open) throw new FileError('a message starts before the last one has ended with UNT');
        if (!isTansta(segment))
          throw new FileError(`a ${quoted(part(segment, 2))} message follows the TANSTA; give each a file of its own`);
        reports.push((open = { tanks: [] }));
      } else if (open && tagOf(segment) === 'UNT') {
        if (!open.tanks.length) throw new FileError('the report lists no tank (LOC+ZZZ)');
        checkLastTank(open);
        open = undefined;
      } else if (open) readSegment(open, segment);
    }
    if (open) throw new FileError('the message has no UNT at its end; the file may be cut short');
  } catch (error) {
    throw error instanceof FileError ? new FileError(error.reason, `segment ${index}`) : error;
  }
  return reports;
}

const isTansta = (header: Segment): boolean => part(header, 2).toUpperCase() === 'TANSTA';

export const tanstaReader: Reader = {
  recognises({ text }) {
    const header = isEdifact(text) && [...segmentsOf(text.slice(0, 2000))].find((segment) => tagOf(segment) === 'UNH');
    return Boolean(header && isTansta(header));
  },
  read({ text }) {
    const reports = readTankReports(text);
    return {
      kind: 'addition',
      applyTo(plan, call) {
        const notes: string[] = [];
        for (const report of reports) plan = withTankReport(plan, call, report, notes);
        return { plan, notes };
      },
    };
  },
};
