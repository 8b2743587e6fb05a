import { useEffect, useState, type ReactNode } from 'react';
import { METHODS, type Method } from '../../planning/run/options';
import { acceptResult, runPlanner, stopPlanning } from '../../store/autoPlan';
import { thePlan } from '../../store/plan';
import { isIdle, useTask } from '../../store/task';
import { closeDialog, theView } from '../../store/view';
import type { PlanResult } from '../../worker/plannerService';
import { AccountTable, StageTable } from '../parts/accounts';
import { Dialog } from '../parts/Dialog';
import { StationTables } from '../parts/StationTables';

const COMPARED: Method[] = ['zeng', 'aslidis', 'search'];

export function MethodsDialog(): ReactNode {
  const [results, setResults] = useState<Partial<Record<Method, PlanResult>>>({});
  const running = useTask((task) => task.running);
  const { call } = theView();
  useEffect(() => {
    let open = true;
    void (async () => {
      for (const method of COMPARED) {
        const result = open ? await runPlanner(METHODS[method].title, [call], { method }) : undefined;
        setResults((last) => ({ ...last, [method]: result }));
      }
    })();
    return () => {
      open = false;
      if (!isIdle()) stopPlanning();
    };
  }, [call]);
  const columns = COMPARED.map((method) => ({
    name: METHODS[method].title,
    account: results[method]?.outcomes[0]?.account,
    actions: (
      <button
        className="primary"
        aria-label={`Use ${METHODS[method].title}`}
        disabled={!results[method] || running !== undefined}
        onClick={() => (closeDialog(), acceptResult(METHODS[method].title, results[method]!))}
      >
        Use
      </button>
    ),
  }));
  return (
    <Dialog title={`The methods compared at ${thePlan().calls[call].port}`} size="wide">
      <AccountTable columns={columns} />
      {running && <progress aria-label={running.label} value={running.share} />}
      {COMPARED.map((method) => (
        <p key={method} className="note">
          <b>{METHODS[method].title}.</b> {METHODS[method].summary}
        </p>
      ))}
    </Dialog>
  );
}

export function StagesDialog(): ReactNode {
  const outcomes = useTask(({ result }) => result?.outcomes) ?? [];
  return (
    <Dialog title="Stage by stage" size="wide">
      {outcomes.map(
        ({ call, account, stages }) =>
          stages && (
            <section key={call}>
              <h3>{account.port}</h3>
              <StageTable stages={stages} />
              <StationTables call={call} />
            </section>
          ),
      )}
    </Dialog>
  );
}
