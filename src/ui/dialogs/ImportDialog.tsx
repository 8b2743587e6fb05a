import { useState, type ReactNode } from 'react';
import { fieldLabel, FIELDS, type Field as Column, type Mapping } from '../../formats/table/fields';
import { maxOf, range } from '../../model/math';
import { callForLoads } from '../../model/plan';
import { counted, tonnes } from '../../model/words';
import { finishImport, remap, useImport } from '../../store/files';
import { reportError } from '../../store/notices';
import { thePlan } from '../../store/plan';
import { theView } from '../../store/view';
import type { TablePreview } from '../../worker/fileService';
import { SeverityIcon } from '../parts/bits';
import { Dialog } from '../parts/Dialog';
import { Choice, Field, NumberField } from '../parts/fields';

const COLUMNS: [Column | null, string][] = [
  [null, '(keep as a note)'],
  ...(Object.keys(FIELDS) as Column[]).map((field): [Column, string] => [field, fieldLabel(field)]),
];
const UNITS = [
  ['kg', 'kilograms'],
  ['t', 'tonnes'],
  ['lb', 'pounds'],
] as const;

function Preview({ preview, index, loadPort }: { preview: TablePreview; index: number; loadPort: string }): ReactNode {
  const { file, mapping, rows, sheetNames, question, problems, problemCount, warnings } = preview;
  const change = (next: Partial<Mapping>): unknown => remap(index, next).catch(reportError);
  const columns = range(maxOf(rows, (row) => row.length, 0));
  const assign = (column: number, field: Column | null): unknown =>
    change({
      fields: columns.map((at) =>
        at === column ? field : mapping.fields[at] === field ? null : (mapping.fields[at] ?? null),
      ),
    });
  const ports = preview.loadPorts.map(([port]) => port ?? loadPort).join(', ');
  return (
    <section aria-label={file}>
      <h3>{file}</h3>
      <div className="fields">
        {sheetNames.length > 1 && (
          <Field label="Sheet">
            <Choice
              value={mapping.sheet}
              options={sheetNames.map((name, sheet) => [sheet, name])}
              onChange={(sheet) => change({ sheet })}
            />
          </Field>
        )}
        <NumberField
          label="Headings in row (0: none)"
          value={mapping.headerRow + 1}
          min={0}
          whole
          onChange={(row) => change({ headerRow: row! - 1 })}
        />
        <Field label="Weights in">
          <Choice<Mapping['unit']>
            value={mapping.unit}
            options={mapping.unit ? UNITS : [[undefined, 'choose…'], ...UNITS]}
            onChange={(unit) => change({ unit })}
          />
        </Field>
        <Field label="Decimal mark">
          <Choice<Mapping['decimal']>
            value={mapping.decimal}
            options={[
              ['.', 'point: 1,234.5'],
              [',', 'comma: 1.234,5'],
            ]}
            onChange={(decimal) => change({ decimal })}
          />
        </Field>
      </div>
      <div className="table-frame" role="region" aria-label="First rows" tabIndex={0}>
        <table className="preview">
          <thead>
            <tr>
              {columns.map((column) => (
                <td key={column}>
                  <Choice
                    label={`Meaning of ${rows[mapping.headerRow]?.[column] || `column ${column + 1}`}`}
                    value={mapping.fields[column] ?? null}
                    options={COLUMNS}
                    onChange={(field) => assign(column, field)}
                  />
                </td>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(Math.max(0, mapping.headerRow)).map((row, line) => (
              <tr key={line} className={line === 0 && mapping.headerRow >= 0 ? 'headings' : ''}>
                {columns.map((column) => (
                  <td key={column} className={mapping.fields[column] ? '' : 'unused'}>
                    {row[column]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {question ? (
        <p className="banner error" role="alert">
          {file}: {question}. Choose above.
        </p>
      ) : (
        <p role="status">
          <b>{counted(preview.boxes, 'box')}</b>, {tonnes(preview.tonnes)}
          {ports && `, loading at ${ports}`}.
        </p>
      )}
      <ul className="plain">
        {problems.map((problem) => (
          <li key={problem}>
            <SeverityIcon severity="error" />
            {file}, {problem}
          </li>
        ))}
        {problemCount > problems.length && <li>And {problemCount - problems.length} more.</li>}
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
    previews.some(({ loadPorts }) => loadPorts.length > 2) ? 'new' : 'merge',
  );
  const { calls } = thePlan();
  const [loadCall, setLoadCall] = useState(() => callForLoads(thePlan(), theView().call));
  const merges = alone && mode !== 'new';
  const unreadable = previews.reduce((count, { problemCount }) => count + problemCount, 0);
  const actions = (
    <button
      className="primary"
      disabled={previews.some(({ question, boxes }) => question || !boxes)}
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
      {merges && previews.some(({ loadPorts }) => loadPorts.some(([port]) => !port)) && (
        <Field label="Boxes without a load port load at">
          <Choice value={loadCall} options={calls.map(({ port }, call) => [call, port])} onChange={setLoadCall} />
        </Field>
      )}
    </Dialog>
  );
}
