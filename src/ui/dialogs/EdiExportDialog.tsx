import { useState, type ReactNode } from 'react';
import { partyProblem } from '../../formats/edifact/parties';
import { EXPORTS, MOVINS_ORDERS } from '../../formats/exportList';
import { counted } from '../../model/words';
import { restowsAt } from '../../rules/restows';
import { finishExport, useEdiExport, usualChoices, type EdiChoices } from '../../store/ediExport';
import { reportError } from '../../store/notices';
import { thePlan } from '../../store/plan';
import { theView } from '../../store/view';
import { Dialog } from '../parts/Dialog';
import { Check, Choice, Field, optionsOf } from '../parts/fields';

const PARTIES = [
  ['sender', 'Sender', 'Your id, as agreed with the recipient'],
  ['recipient', 'Recipient', 'The terminal, line or ship'],
  ['carrier', 'Carrier', "The ship operator's code, if known"],
] as const;

export function EdiExportDialog(): ReactNode {
  const { format } = useEdiExport();
  const [plan, { call }] = [thePlan(), theView()];
  const [choices, setChoices] = useState(usualChoices);
  const [guesses] = useState(() =>
    format === 'movins' ? restowsAt(plan, call).filter(({ guessed }) => guessed).length : 0,
  );
  const choose = (change: EdiChoices): void => setChoices({ ...choices, ...change });
  const [sender, recipient, carrier] = PARTIES.map(([role]) => choices[role]?.trim() ?? '');
  const problems = Object.entries({ sender, recipient }).flatMap(([role, id]) =>
    id && partyProblem(id) ? `The ${role} ${partyProblem(id)}.` : [],
  );
  const ready = sender !== '' && recipient !== '' && !problems.length;
  const finish = (): void => {
    if (ready) finishExport({ ...choices, sender, recipient, carrier }).catch(reportError);
  };
  return (
    <Dialog
      title={`Export ${EXPORTS[format].label}, ${plan.calls[call].port}`}
      actions={
        <button className="primary" disabled={!ready} onClick={finish}>
          Save file
        </button>
      }
    >
      {PARTIES.map(([role, label, hint]) => (
        <Field key={role} label={label}>
          <input
            size={34}
            value={choices[role] ?? ''}
            placeholder={hint}
            onChange={({ target }) => choose({ [role]: target.value })}
            onKeyDown={(event) => event.key === 'Enter' && (event.preventDefault(), finish())}
          />
        </Field>
      ))}
      {problems.map((problem) => (
        <p key={problem} className="banner error" role="alert">
          {problem}
        </p>
      ))}
      {format === 'movins' && (
        <Field label="Order of segments">
          <Choice
            value={choices.movinsOrder ?? 'directory'}
            options={optionsOf(MOVINS_ORDERS)}
            onChange={(movinsOrder) => choose({ movinsOrder })}
          />
        </Field>
      )}
      {guesses > 0 && (
        <Check
          label={`Also order the ${counted(guesses, 'restow')} from guessed hatch covers`}
          checked={choices.guessedRestows}
          onChange={(guessedRestows) => choose({ guessedRestows })}
        />
      )}
      <Check
        label="Keep every script (UTF-8), which older systems refuse"
        checked={choices.utf8}
        onChange={(utf8) => choose({ utf8 })}
      />
      <p className="note">Sender and recipient are kept with the plan, and offered for the next one.</p>
    </Dialog>
  );
}
