import { useEffect, useState } from 'react';
import type { Plan } from '../../../model/types';
import { analyst } from '../../../store/live';
import { reportError } from '../../../store/notices';
import { useTask } from '../../../store/task';
import type { LegFigures } from '../../../worker/mirror';
import { WorkerCrash } from '../../../worker/restartingWorker';

/** Asks a worker for one leg after another. The last figures stay, marked as stale, until all the new ones are in. */
export function useLegs(plan: Plan): { legs: LegFigures[]; stale: boolean } {
  const [known, setKnown] = useState<{ plan?: Plan; legs: LegFigures[] }>({ legs: [] });
  const idle = useTask((task) => !task.running);
  useEffect(() => {
    let wanted = idle;
    const ask = async (): Promise<void> => {
      const legs: LegFigures[] = [];
      while (wanted && legs.length < plan.calls.length - 1)
        legs.push(await analyst.ask((mirror) => mirror.leg(legs.length)));
      if (wanted) setKnown({ plan, legs });
    };
    ask().catch((error) => wanted && !(error instanceof WorkerCrash) && reportError(error));
    return () => void (wanted = false);
  }, [plan, idle]);
  return { legs: known.legs, stale: known.plan !== plan };
}
