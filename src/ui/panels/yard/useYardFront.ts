import { useEffect, useState } from 'react';
import type { Plan } from '../../../model/types';
import type { BayFront } from '../../../planning/yard/bayFront';
import type { YardScope } from '../../../planning/yard/loads';
import type { Equipment } from '../../../planning/yard/rehandles';
import { reportError } from '../../../store/notices';
import { planAsJson } from '../../../store/plan';
import { setView } from '../../../store/view';
import type { PlannerService } from '../../../worker/plannerService';
import { newPlannerWorker, RestartingWorker } from '../../../worker/restartingWorker';

interface Question {
  plan: Plan;
  call: number;
  scope: YardScope;
  equipment: Equipment;
  floor: number | undefined;
}

/** Not Auto-plan's: a whole call takes seconds, and this one can be ended when its answer is no longer wanted. */
const worker = new RestartingWorker<PlannerService>(newPlannerWorker);

/** The front, once it is worked out. A preview of one of its points ends with it. */
export function useYardFront(
  { plan, call, scope, equipment, floor }: Question,
  isWanted: boolean,
): BayFront | undefined {
  const [found, setFound] = useState<BayFront>();
  useEffect(() => {
    if (!isWanted) return;
    let isAwaited = true;
    worker
      .ask((service) => service.yardFront(planAsJson(plan), call, scope, equipment, floor))
      .then(
        (front) => isAwaited && setFound(front),
        (error) => isAwaited && reportError(error),
      )
      .finally(() => (isAwaited = false));
    return () => {
      if (isAwaited && scope === 'call') worker.kill();
      isAwaited = false;
      setView({ proposal: undefined });
      setFound(undefined);
    };
  }, [plan, call, scope, equipment, floor, isWanted]);
  return found;
}
