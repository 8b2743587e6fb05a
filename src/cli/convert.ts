import { extname } from 'node:path';
import { EXPORTS, type ExportFormat } from '../formats/exportList';
import { exportPlan } from '../formats/exports';
import { FileError } from '../formats/fileError';
import { findingsAt } from '../planning/findings';
import { findCall, openPlan, save, tell, type InputOptions } from './files';

export interface ConvertFlags extends InputOptions {
  out: string;
  call?: string;
  format?: ExportFormat;
}

export async function convertCommand(paths: string[], flags: ConvertFlags): Promise<void> {
  const ending = extname(flags.out).slice(1).toLowerCase();
  const format = flags.format ?? (Object.keys(EXPORTS) as ExportFormat[]).find((id) => EXPORTS[id].ending === ending);
  if (!format)
    throw new FileError(
      'the name must end in .json, .edi, .csv, .xlsx or .pdf, or --format must be given',
      undefined,
      flags.out,
    );
  const plan = await openPlan(paths, flags);
  const call = flags.call === undefined ? 0 : findCall(plan, flags.call);
  const { bytes, losses } = await exportPlan(format, plan, call, findingsAt(plan, call));
  await save(flags.out, bytes);
  for (const loss of losses) tell(`Note: ${loss}`);
}
