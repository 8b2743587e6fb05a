import type { KnownFigures } from '../stability/design/sailing';
import { planner } from './autoPlan';
import { reportError } from './notices';
import { edit, planAsJson } from './plan';
import { mayEdit, useTask } from './task';

export async function estimateHydrostatics(known?: KnownFigures): Promise<void> {
  if (!mayEdit()) return;
  useTask.setState({ running: { label: 'Estimating' } });
  await planner
    .ask((service) => service.estimateStability(planAsJson(), known))
    .then((parts) =>
      edit(known ? 'Calibrate the estimate' : 'Estimate hydrostatics', (plan) => Object.assign(plan, parts)),
    )
    .catch(reportError);
  useTask.setState({ running: undefined });
}
