import { withParties } from '../formats/edifact/parties';
import { EXPORTS, type ExportFormat, type ExportOptions } from '../formats/exportList';
import { exportPlan } from '../formats/exports';
import { FileError } from '../formats/fileError';
import { compact } from '../formats/text';
import type { Parties } from '../model/schema/messages';
import { findingsAt } from '../planning/reports/findings';
import { checkOutput, endingOf, findCall, openPlan, save, tell, type InputOptions } from './files';

export interface ConvertFlags extends InputOptions, ExportOptions, Pick<Parties, 'sender' | 'recipient' | 'carrier'> {
  out: string;
  call?: string;
  format?: ExportFormat;
}

export async function convertCommand(paths: string[], flags: ConvertFlags): Promise<void> {
  const ending = endingOf(flags.out);
  const format = flags.format ?? (Object.keys(EXPORTS) as ExportFormat[]).find((id) => EXPORTS[id].ending === ending);
  if (!format)
    throw new FileError(
      'the name must end in .json, .edi, .csv, .xlsx or .pdf, or --format must be given',
      undefined,
      flags.out,
    );
  checkOutput(flags.out, format, paths);
  const plan = await openPlan(paths, flags);
  const given = compact({ sender: flags.sender, recipient: flags.recipient, carrier: flags.carrier });
  const parties = Object.keys(given).length ? withParties(plan.parties, given) : undefined;
  const call = flags.call === undefined ? 0 : findCall(plan, flags.call);
  const {
    bytes,
    losses,
    warnings = [],
  } = await exportPlan(format, plan, call, findingsAt(plan, call), { ...flags, parties });
  await save(flags.out, bytes);
  for (const warning of warnings) tell(`Warning: ${warning}`);
  for (const loss of losses) tell(`Note: ${loss}`);
}
