import { useEffect, useState, type ReactNode } from 'react';
import { differences } from '../../model/compare';
import { dropStaleMoves } from '../../model/edits';
import { isLocked } from '../../model/sailed';
import type { Call } from '../../model/types';
import type { Account } from '../../planning/reports/account';
import { analyst } from '../../store/live';
import { reportError } from '../../store/notices';
import { edit, thePlan, usePlan } from '../../store/plan';
import { closeDialog, setView, theView } from '../../store/view';
import { AccountTable } from '../parts/accounts';
import { Dialog } from '../parts/Dialog';

/** Boxes may have been changed since the version was kept. Ports, cranes and what has sailed stay as they are now. */
function restore(name: string, calls: Call[]): void {
  const lastLocked = calls.findLastIndex((_, call) => isLocked(thePlan(), call));
  edit(`Go back to ${name}`, (plan) => {
    calls.forEach(({ moves, tanks, leftAshore }, index) => {
      if (index <= lastLocked) return;
      Object.assign(plan.calls[index], { moves: { ...moves }, tanks, leftAshore, proof: undefined });
      dropStaleMoves(plan, index);
    });
  });
}

export function VersionsDialog(): ReactNode {
  const plan = usePlan((state) => state.plan);
  const { call } = theView();
  const { versions = [] } = plan;
  const [name, setName] = useState('');
  const [accounts, setAccounts] = useState<Account[]>([]);
  useEffect(
    () => void analyst.ask((mirror) => mirror.versionAccounts(call)).then(setAccounts, reportError),
    [plan, call],
  );
  const keep = (): void =>
    void edit(
      'Keep a version',
      (draft) =>
        (draft.versions = [...versions, { name: name.trim() || `Version ${versions.length + 1}`, calls: plan.calls }]),
    );
  const compare = (version: (typeof versions)[number]): void => {
    closeDialog();
    setView({
      comparison: { name: version.name, differences: differences(plan, call, { ...plan, calls: version.calls }, call) },
      phase: 'departure',
      right: 'changes',
      page: 'all',
    });
  };
  const columns = versions.map((version, index) => ({
    name: version.name,
    account: accounts[index + 1],
    actions: (
      <span className="buttons">
        <button aria-label={`Go back to ${version.name}`} onClick={() => restore(version.name, version.calls)}>
          Use
        </button>
        <button aria-label={`Show the differences from ${version.name}`} onClick={() => compare(version)}>
          Show
        </button>
        <button
          aria-label={`Delete ${version.name}`}
          onClick={() => edit('Delete a version', (draft) => draft.versions!.splice(index, 1))}
        >
          Delete
        </button>
      </span>
    ),
  }));
  return (
    <Dialog title={`What-if versions, at ${plan.calls[call].port}`} size="wide">
      <form className="toolbar" onSubmit={(event) => (event.preventDefault(), keep(), setName(''))}>
        <input
          aria-label="Name of the version"
          placeholder="Name"
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
        <button className="primary">Keep the plan as a version</button>
      </form>
      <AccountTable columns={[{ name: 'The plan now', account: accounts[0], actions: '' }, ...columns]} />
      <p className="note">
        A version holds the slots and tanks of every call. The ship, the rotation and the boxes are shared, and a call
        that is locked stays as it sailed.
      </p>
    </Dialog>
  );
}
