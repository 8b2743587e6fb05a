import { EXPORTS, type ExportFormat, type ExportOptions } from '../formats/exportList';
import { planToJson } from '../formats/json/write';
import { download, fileName } from './download';
import { fileService } from './fileWorker';
import { notify } from './notices';
import { planAsJson, thePlan } from './plan';
import { theView } from './view';

/** Needs no worker and no rendering, so it works when nothing else does. */
export function exportPlanJson(): void {
  const plan = thePlan();
  download(fileName([plan.ship.name, plan.voyage], 'json'), planToJson(plan));
}

export async function exportAs(format: ExportFormat, options?: ExportOptions): Promise<void> {
  if (format === 'json') return exportPlanJson();
  const { ship, voyage, calls } = thePlan();
  const { call } = theView();
  const {
    bytes,
    losses,
    warnings = [],
  } = await fileService.ask((service) => service.export(planAsJson(), format, call, options));
  const name = fileName(
    [
      ship.name,
      ...(format === 'ship' ? [] : [voyage, calls[call].port]),
      format !== 'pdf' && format !== 'xlsx' && format,
    ],
    EXPORTS[format].ending,
  );
  download(name, bytes);
  notify(warnings.length ? 'warning' : 'info', `Exported ${name}`, { details: [...warnings, ...losses] });
}
