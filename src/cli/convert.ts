import { EXPORTS, type ExportFormat } from '../formats/exportList';
import { exportPlan } from '../formats/exports';
import { FileError } from '../formats/fileError';
import { findingsAt } from '../planning/reports/findings';
import { checkOutput, endingOf, findCall, openPlan, save, tell, type InputOptions } from './files';

export interface ConvertFlags extends InputOptions {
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
  const call = flags.call === undefined ? 0 : findCall(plan, flags.call);
  const { bytes, losses, warnings = [] } = await exportPlan(format, plan, call, findingsAt(plan, call));
  await save(flags.out, bytes);
  for (const warning of warnings) tell(`Warning: ${warning}`);
  for (const loss of losses) tell(`Note: ${loss}`);
}
