import { useState, type ReactNode } from 'react';
import type { Choices } from '../../formats/table/fields';
import { sum, unique } from '../../model/math';
import { callForLoads } from '../../model/plan';
import { counted, tonnes } from '../../model/words';
import { reportError } from '../../store/notices';
import { chooseForList, finishImport, useImport } from '../../store/opening';
import { thePlan } from '../../store/plan';
import { theView } from '../../store/view';
import type { ListPreview } from '../../worker/listPreview';
import { SeverityIcon } from '../parts/SeverityIcon';
import { Dialog } from '../parts/Dialog';
import { Choice, Field } from '../parts/fields';
import '../styles/loadList.css';
import { Columns } from './list/Columns';
import { Questions } from './list/Questions';
import { Settings } from './list/Settings';
import { Totals } from './list/Totals';

const loadPortsOf = ({ totals }: ListPreview): (string | undefined)[] => unique(totals.legs.map(({ pol }) => pol));

function Preview({ preview, index, loadPort }: { preview: ListPreview; index: number; loadPort: string }): ReactNode {
  const { file, choices, remembered, blocked, totals, warnings } = preview;
  const choose = (next: Choices): void => void chooseForList(index, next).catch(reportError);
  const props = { preview, change: (some: Choices): void => choose({ ...choices, ...some }) };
  const ports = loadPortsOf(preview)
    .map((port) => port ?? loadPort)
    .join(', ');
  return (
    <section aria-label={file} className="list-preview">
      <h3>{file}</h3>
      <Settings {...props} />
      {Object.keys(choices).length > 0 && (
        <p>
          {remembered
            ? 'Read as the last list with these headings was.'
            : 'Your choices of columns and units will hold for the next list with these headings.'}{' '}
          <button onClick={() => choose({})}>Forget my choices</button>
        </p>
      )}
      <Columns {...props} />
      <Questions {...props} />
      <p role="status">
        {blocked && 'Until the questions are answered: '}
        <b>{counted(totals.all.boxes, 'box')}</b>, {tonnes(totals.all.tonnes)}
        {ports && `, loading at ${ports}`}.
      </p>
      {totals.all.boxes > 0 && <Totals totals={totals} />}
      <ul className="plain">
        {warnings.map((warning) => (
          <li key={warning}>
            <SeverityIcon severity="warning" />
            {warning}
          </li>
        ))}
      </ul>
    </section>
  );
}

const MODES = {
  merge: 'Add to the plan, correcting the boxes that it has',
  replace: 'The same, and remove loads that the list no longer has',
  new: 'Start a new voyage on this ship',
};

export function ImportDialog(): ReactNode {
  const { previews, names } = useImport();
  const alone = names.length === previews.length;
  // A list for several ports is a voyage of its own, not a correction.
  const [mode, setMode] = useState<keyof typeof MODES>(
    previews.some((preview) => loadPortsOf(preview).length > 2) ? 'new' : 'merge',
  );
  const { calls } = thePlan();
  const [loadCall, setLoadCall] = useState(() => callForLoads(thePlan(), theView().call));
  const merges = alone && mode !== 'new';
  const unreadable = sum(previews, (preview) => preview.unreadable);
  const actions = (
    <button
      className="primary"
      disabled={previews.some(({ blocked, totals, cancelled }) => blocked || !(totals.all.boxes + cancelled))}
      onClick={() => finishImport({ replace: mode === 'replace', newVoyage: alone && mode === 'new', loadCall })}
    >
      {unreadable ? `Import without ${counted(unreadable, 'row')}` : 'Import'}
    </button>
  );
  return (
    <Dialog title="Load list" size="wide" actions={actions}>
      {previews.map((preview, index) => (
        <Preview
          key={index}
          preview={preview}
          index={index}
          loadPort={merges ? calls[loadCall].port : 'the first call'}
        />
      ))}
      {alone && (
        <Field label="What to do">
          <Choice value={mode} options={Object.entries(MODES) as [keyof typeof MODES, string][]} onChange={setMode} />
        </Field>
      )}
      {merges && previews.some((preview) => loadPortsOf(preview).includes(undefined)) && (
        <Field label="Boxes without a load port load at">
          <Choice value={loadCall} options={calls.map(({ port }, call) => [call, port])} onChange={setLoadCall} />
        </Field>
      )}
    </Dialog>
  );
}
