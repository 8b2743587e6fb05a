import type { Findings, Summary } from '../../model/findings';
import { ashoreAt } from '../../model/plan';
import type { Stowage } from '../../model/stowage';
import { arrivalAt, departureAt } from '../../model/timeline';
import type { Box, Plan } from '../../model/types';
import { counted } from '../../model/words';
import type { Output } from '../source';
import { bayPages } from './bays';
import { arrivalPage, checksPages, departurePage } from './condition';
import { replacementNote } from './letters';
import {
  craneSequences,
  dangerousGoodsList,
  isOutOfGauge,
  outOfGaugeList,
  reeferList,
  restowList,
  type Job,
} from './lists';
import { overviewPages } from './overview';
import { ALL_PARTS, PRINT_PARTS, SHIP_PARTS, type PrintPart } from './parts';
import { recapPages } from './recap';
import { PAGE, Sheet } from './sheet';

const DISCLAIMER = 'Made with Bayplan, a planning aid and no class-approved loading computer.';

/** All bays with the work of one kind, then a page for each bay that has some. */
function workPlan(
  { sheet, plan, findings }: Job,
  title: string,
  stowage: Stowage,
  has: (box: Box) => boolean,
  remarks: string[] = [],
): void {
  const restows = new Set(findings.restows().map(({ box }) => box.key));
  const drawing = { plan, findings, stowage, work: { has, restows } };
  const count = stowage.manifest().filter(({ box }) => has(box)).length;
  const strays = stowage.strays.filter(({ box }) => has(box)).length;
  const remark = [
    `${counted(count, 'box')} and ${counted(restows.size, 'restow')}.`,
    ...(strays ? [`Not drawn: ${counted(strays, 'box')} in no slot of this ship.`] : []),
    ...remarks,
  ];
  overviewPages(sheet, drawing, title, remark.join(' '));
  bayPages(sheet, drawing, (bay) => `${title}, bay ${bay}`);
}

function printersOf(job: Job): Record<PrintPart, () => void> {
  const { sheet, plan, call, findings } = job;
  const stowage = departureAt(plan, call);
  let known: Summary | undefined;
  const summary = (): Summary => (known ??= findings.summary());
  return {
    general: () => overviewPages(sheet, { plan, findings, stowage }, 'General plan on departure'),
    condition() {
      departurePage(sheet, plan, stowage.manifest(), summary());
      const { arrival } = summary();
      if (arrival) arrivalPage(sheet, plan.calls[call + 1].port, arrival, summary());
    },
    checks: () => checksPages(sheet, summary()),
    recap: () => recapPages(job),
    discharge: () => workPlan(job, 'Discharge plan', arrivalAt(plan, call), ({ discharge }) => discharge === call),
    load() {
      // It may go to the terminal without the pages that list the faults.
      const ashore = ashoreAt(plan, call).length;
      const unplaced = ashore ? [`Not drawn: ${counted(ashore, 'load')} without a slot.`] : [];
      workPlan(job, 'Load plan', stowage, ({ load }) => load === call, [...unplaced, summary().verdict]);
    },
    bays: () => bayPages(sheet, { plan, findings, stowage }, (bay) => `Bay ${bay} on departure`),
    restows: () => restowList(job),
    dg: () => dangerousGoodsList(job),
    reefers: () => reeferList(job),
    oog: () => outOfGaugeList(job),
    sequence: () => craneSequences(job),
  };
}

function usualParts(stowage: Stowage): PrintPart[] {
  const anyOutOfGauge = stowage.manifest().some(({ box }) => isOutOfGauge(box));
  return SHIP_PARTS.filter((part) => part !== 'oog' || anyOutOfGauge);
}

export function writePdf(
  plan: Plan,
  call: number,
  findings: Findings,
  parts: readonly PrintPart[] = usualParts(departureAt(plan, call)),
): Output {
  const { port, etd } = plan.calls[call];
  const sheet = new Sheet(
    [plan.ship.name, plan.voyage && `voyage ${plan.voyage}`, port, etd && `ETD ${etd.replace('T', ' ')}`]
      .filter(Boolean)
      .join(' · '),
    `Printed ${new Date().toISOString().slice(0, 16).replace('T', ' ')} UTC. ${DISCLAIMER}`,
  );
  const printers = printersOf({ sheet, plan, call, findings });
  for (const part of ALL_PARTS) if (parts.includes(part)) printers[part]();
  if (!sheet.pdf.getNumberOfPages()) {
    sheet.page('Nothing to print');
    sheet.rows(
      parts.map((part) => [PRINT_PARTS[part], 'None']),
      PAGE.left,
      PAGE.top,
      [70, 20],
    );
  }
  return { bytes: new Uint8Array(sheet.pdf.output('arraybuffer')), losses: replacementNote(sheet.replaced) };
}
