import type { KnownFigures } from '../stability/design/sailing';
import { planner } from './autoPlan';
import { edit, planAsJson } from './plan';
import { busy, mayEdit } from './task';

export async function estimateHydrostatics(known?: KnownFigures): Promise<void> {
  if (!mayEdit()) return;
  await busy('Estimating', async () => {
    const parts = await planner.ask((service) => service.estimateStability(planAsJson(), known));
    edit(known ? 'Calibrate the estimate' : 'Estimate hydrostatics', (plan) => Object.assign(plan, parts));
  });
}
