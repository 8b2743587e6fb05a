import { useMemo, type ReactNode } from 'react';
import { capacityTeu } from '../../model/slots';
import { whole } from '../../model/words';
import { useAutosave } from '../../store/autosave';
import { COMMANDS as C, DEMO_COMMANDS, EXPORT_COMMANDS } from '../../store/commands';
import { openFiles } from '../../store/opening';
import { usePlan } from '../../store/plan';
import { useTask } from '../../store/task';
import { useView } from '../../store/view';
import { CommandButton, CommandMenu } from '../parts/commands';
import { Find } from './Find';
import { LogButton } from './Notices';

const SAVE_STATES = { saved: 'Saved', saving: 'Saving…', failed: 'Not saved' };

function AutoPlan(): ReactNode {
  const running = useTask((task) => task.running);
  const call = useView((view) => view.call);
  const port = usePlan(({ plan }) => plan.calls[call]?.port);
  if (running) {
    const { label, share, proof, stop } = running;
    return (
      <div className="running">
        <span>
          {label}
          {proof?.objective ? `: cost ${whole(proof.objective)}, bound ${whole(proof.bound ?? 0)}` : '…'}
        </span>
        <progress aria-label={label} value={share} />
        {stop && <button onClick={stop}>Stop</button>}
      </div>
    );
  }
  const groups = [
    [C.autoPlanVoyage, C.autoPlanRest, C.autoPlanSelection, C.autoPlanBay, C.replan],
    [C.zeng, C.aslidis, C.methods],
    [C.location, C.polish],
    [C.ballast, C.unload, C.options],
  ];
  return (
    <div className="split">
      <CommandButton command={C.autoPlan} className="primary">
        Auto-plan {port}
      </CommandButton>
      <CommandMenu label="More ways to plan" text="" className="primary" groups={groups} />
    </div>
  );
}

export function TopBar(): ReactNode {
  const [ship, voyage] = [usePlan(({ plan }) => plan.ship), usePlan(({ plan }) => plan.voyage)];
  const teu = useMemo(() => capacityTeu(ship), [ship]);
  const status = useAutosave((autosave) => autosave.status);
  return (
    <header className="top-bar">
      <h1>
        {ship.name}
        <small>
          {[
            voyage,
            `${whole(teu)} TEU${ship.estimated.includes('slots') ? ', slots guessed' : ship.estimated.includes('design') ? ', estimated' : ''}`,
          ]
            .filter(Boolean)
            .join(' · ')}
        </small>
      </h1>
      <CommandMenu
        label="Open"
        groups={[[C.open, C.recent, C.library, C.substances], [C.newVoyage, C.newShip, C.compare], DEMO_COMMANDS]}
      />
      <input
        type="file"
        multiple
        hidden
        aria-label="Files to open"
        onChange={({ target }) => (void openFiles([...target.files!]), (target.value = ''))}
      />
      <CommandMenu className="export" label="Export" groups={[[C.print], EXPORT_COMMANDS]} />
      <CommandMenu
        label="Edit"
        groups={[
          [C.cut, C.paste, C.ashore, C.mirror, C.lock, C.unlock],
          [C.selectStack, C.selectBlock, C.selectAshore],
          [C.addBoxes, C.editBoxes, C.removeBoxes, C.dropForecast],
          [C.rotation, C.changeSchedule, C.schedule, C.ship, C.versions],
        ]}
      />
      <CommandButton command={C.undo} />
      <CommandButton command={C.redo} />
      <Find />
      <span className={`save-state ${status}`}>{SAVE_STATES[status]}</span>
      <LogButton />
      <CommandButton command={C.shortcuts}>Keys</CommandButton>
      <AutoPlan />
    </header>
  );
}
