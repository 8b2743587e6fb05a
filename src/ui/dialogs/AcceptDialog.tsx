import { useState, type ReactNode } from 'react';
import { messageWhen } from '../../planning/reports/verdict';
import { acceptFault, withdrawAcceptance } from '../../rules/acceptance';
import { ruleTitle } from '../../rules/list';
import { edit } from '../../store/plan';
import { closeDialog, theView } from '../../store/view';
import { SeverityIcon } from '../parts/SeverityIcon';
import { Dialog } from '../parts/Dialog';
import { Field } from '../parts/fields';

export function AcceptDialog(): ReactNode {
  const fault = theView().accepting!;
  const [reason, setReason] = useState(fault.accepted ?? '');
  const accept = (): void => {
    if (!reason.trim()) return;
    closeDialog();
    edit('Accept a fault', (plan) => acceptFault(plan, fault, reason.trim()));
  };
  const withdraw = (): void => {
    closeDialog();
    edit('Withdraw an acceptance', (plan) => withdrawAcceptance(plan, fault));
  };
  return (
    <Dialog
      title="Accept a fault"
      actions={
        <>
          {(fault.accepted || fault.lapsed) && <button onClick={withdraw}>Withdraw</button>}
          <button className="primary" disabled={!reason.trim()} onClick={accept}>
            Accept
          </button>
        </>
      }
    >
      <p>
        <SeverityIcon severity={fault.severity} />
        <b>{ruleTitle(fault.rule)}</b> <span className="mono">{fault.position}</span>
      </p>
      <p>{messageWhen(fault)}</p>
      <Field label="Reason">
        <input
          value={reason}
          placeholder="Who agreed to it, and why it is safe"
          onChange={({ target }) => setReason(target.value)}
          onKeyDown={(event) => event.key === 'Enter' && (event.preventDefault(), accept())}
        />
      </Field>
      <p className="note">
        It stays on the list, and is printed with your reason. The acceptance lapses if the fault changes or gets worse.
      </p>
    </Dialog>
  );
}
