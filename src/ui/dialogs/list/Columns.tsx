import type { ReactNode } from 'react';
import { FIELDS, REPEATABLE, type Choices, type Meaning } from '../../../formats/table/fields';
import type { ListPreview } from '../../../worker/listPreview';
import { Choice } from '../../parts/fields';

export interface PartProps {
  preview: ListPreview;
  change: (choices: Choices) => void;
}

const MEANINGS = [['note', '(keep as a note)'], ...Object.entries(FIELDS)] as [Meaning, string][];

/** Most meanings belong to one column, so the one that had it gives it up. */
export function withMeaning({ columns, choices }: ListPreview, name: string, meaning: Meaning): Choices {
  const rivals = REPEATABLE.has(meaning)
    ? []
    : columns.filter((column) => column.meaning === meaning).map((column) => column.name);
  const others = Object.entries(choices.columns ?? {}).filter(([other]) => other !== name && !rivals.includes(other));
  return { columns: Object.fromEntries([...others, [name, meaning]]) };
}

export function MeaningChoice({
  preview,
  change,
  name,
  label,
}: PartProps & { name: string; label: string }): ReactNode {
  const meaning = preview.columns.find((column) => column.name === name)?.meaning;
  return (
    <Choice<Meaning | undefined>
      label={label}
      value={meaning}
      options={meaning ? MEANINGS : [[undefined, '(not known)'], ...MEANINGS]}
      onChange={(chosen) => chosen && change(withMeaning(preview, name, chosen))}
    />
  );
}

/** The first rows, under the meaning of each column. */
export function Columns(props: PartProps): ReactNode {
  const { columns, rows } = props.preview;
  const classOf = (meaning: Meaning | undefined): string => (meaning && meaning !== 'note' ? '' : 'unused');
  return (
    <div className="table-frame" role="region" aria-label="First rows" tabIndex={0}>
      <table className="preview">
        <thead>
          <tr>
            {columns.map(({ name }, column) => (
              <td key={column}>
                <MeaningChoice {...props} name={name} label={`Meaning of ${name}`} />
              </td>
            ))}
          </tr>
        </thead>
        <tbody>
          {[columns.map(({ name }) => name), ...rows].map((row, line) => (
            <tr key={line} className={line ? '' : 'headings'}>
              {columns.map(({ meaning }, column) => (
                <td key={column} className={classOf(meaning)}>
                  {row[column]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
