import { lazy, Suspense, type ReactNode } from 'react';
import { whole } from '../../model/words';
import { isError } from '../../rules/faults';
import { useLive } from '../../store/live';
import { useTask } from '../../store/task';
import { setView, useView, type RightPanel } from '../../store/view';
import { BoxCard } from '../panels/BoxCard';
import { FaultList, useShownChecks } from '../panels/FaultList';
import { DifferenceList, RestowList } from '../panels/findings';
import { Gauges } from '../panels/Gauges';
import { LoadList } from '../panels/LoadList';
import { ResultCard } from '../panels/ResultCard';
import { SeverityIcon } from '../parts/SeverityIcon';
import { Segments } from '../parts/fields';
import { Notices } from './Notices';
import { SidePanel } from './SidePanel';
import { Welcome } from './Welcome';
import '../styles/sides.css';

const LEFT = {
  loads: LoadList,
  yard: lazy(() => import('../panels/YardPanel')),
  cranes: lazy(() => import('../panels/CranePanel')),
};
const RIGHT = { faults: FaultList, restows: RestowList, box: BoxCard, result: ResultCard, changes: DifferenceList };

export function LeftSide(): ReactNode {
  const left = useView((view) => view.left);
  const Panel = LEFT[left];
  return (
    <SidePanel side="left" label="Ashore">
      <Segments
        className="tabs"
        label="Ashore"
        value={left}
        options={[
          ['loads', 'Load list'],
          ['yard', 'Yard'],
          ['cranes', 'Cranes'],
        ]}
        onChange={(next) => setView({ left: next })}
      />
      <Suspense>
        <Panel />
      </Suspense>
      <Notices at="left" />
    </SidePanel>
  );
}

export function RightSide(): ReactNode {
  const [right, comparing] = [useView((view) => view.right), useView((view) => view.comparison !== undefined)];
  const hasResult = useTask(({ result }) => result !== undefined);
  const restows = useLive(({ analysis }) => analysis?.restows) ?? [];
  const { faults = [] } = useShownChecks() ?? {};
  const errors = faults.filter(isError).length;
  const tabs: [RightPanel, ReactNode][] = [
    [
      'faults',
      <>
        {faults.length > 0 && <SeverityIcon severity={errors ? 'error' : 'warning'} />}Faults ({whole(faults.length)})
      </>,
    ],
    ['restows', `Restows (${restows.length})`],
    ['box', 'Box'],
  ];
  if (comparing || hasResult) tabs.push(comparing ? ['changes', 'Changes'] : ['result', 'Result']);
  const shown = tabs.some(([name]) => name === right) ? right : 'faults';
  const Panel = RIGHT[shown];
  return (
    <SidePanel side="right" label="Checks">
      <Gauges />
      <Segments
        className="tabs"
        label="Findings"
        value={shown}
        options={tabs}
        onChange={(next) => setView({ right: next })}
      />
      <Suspense>
        <Panel />
      </Suspense>
      <Welcome />
      <Notices at="right" />
    </SidePanel>
  );
}
