import type { ReactNode } from 'react';
import { counted, fixed } from '../../model/words';
import { accountText } from '../../planning/reports/account';
import { isEstimated } from '../../stability/estimates';
import { useLive } from '../../store/live';
import { usePlan } from '../../store/plan';
import { useTask } from '../../store/task';
import { goToCall, openDialog, select } from '../../store/view';
import { Empty } from '../parts/Empty';
import { SeverityIcon } from '../parts/SeverityIcon';

/** The account of the last Auto-plan. */
export function ResultCard(): ReactNode {
  const result = useTask((task) => task.result);
  const estimated = useLive(({ reading }) => isEstimated(reading?.estimates ?? [], 'gm'));
  const isStale = usePlan(({ plan }) => plan) !== useTask(({ resultFor }) => resultFor);
  if (!result) return <Empty>Auto-plan gives an account of its result here.</Empty>;
  return (
    <div className="scroller card" role="region" aria-label="Result" tabIndex={0}>
      {isStale && (
        <p>
          <SeverityIcon severity="warning" />
          The plan has been edited since this result.
        </p>
      )}
      {result.restowVerdict && <p>{result.restowVerdict}</p>}
      {result.outcomes.map(({ call, account, note }) => (
        <section key={call}>
          <h3>{account.port}</h3>
          {[...accountText(account, estimated), ...(note ? [note] : [])].map((line) => (
            <p key={line}>{line}</p>
          ))}
          {account.ashore.map(({ reason, keys }) => (
            <p key={reason}>
              <SeverityIcon severity="warning" />
              <button className="link" onClick={() => (goToCall(call), select(keys))}>
                {counted(keys.length, 'box')} ashore
              </button>
              : {reason}.
            </p>
          ))}
        </section>
      ))}
      {result.outcomes.some(({ stages }) => stages) && (
        <button onClick={() => openDialog('stages')}>Stage by stage…</button>
      )}
      <p className="note" data-moves={result.outcomes[0]?.iterations}>
        {result.outcomes.length ? `Planned in ${fixed(result.seconds, 1)} s.` : 'Stopped, with the best plan so far.'}
      </p>
    </div>
  );
}
