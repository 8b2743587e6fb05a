import { expect, test, vi } from 'vitest';
import { planner, runPlanner } from '../../src/store/autoPlan';
import { replacePlan, thePlan } from '../../src/store/plan';
import { mayEdit } from '../../src/store/task';
import { theView } from '../../src/store/view';
import { WorkerCrash } from '../../src/worker/restartingWorker';
import { planOf } from '../helpers/plans';

test('a draft that arrives after its worker has died is not shown', async () => {
  vi.stubGlobal('document', { hidden: true });
  replacePlan('Open', planOf([{}]));
  let tellProgress;
  const neverAnswers = (json, calls, options, onProgress) => new Promise(() => (tellProgress = onProgress));
  vi.spyOn(planner, 'ask').mockImplementation((question) => {
    question({ autoPlan: neverAnswers });
    return Promise.reject(new WorkerCrash());
  });

  await runPlanner('Auto-plan', [0], {});
  await tellProgress({ share: 0.5, draft: { 0: thePlan().calls[0] } });

  expect(theView().proposal).toBeUndefined();
  expect(mayEdit()).toBe(true);
});
