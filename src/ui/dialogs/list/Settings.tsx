import type { ReactNode } from 'react';
import type { Choices } from '../../../formats/table/fields';
import { Choice, Field, NumberField } from '../../parts/fields';
import type { PartProps } from './Columns';

const OPTIONS = {
  unit: ['Weights in', { kg: 'kilograms', t: 'tonnes', lb: 'pounds' }],
  decimal: ['Decimal mark', { '.': 'point: 1,234.5', ',': 'comma: 1.234,5' }],
  weightOf: ['A weight is that of', { box: 'one box', row: 'all boxes of its row' }],
} as const;

function Setting({ preview, change, name }: PartProps & { name: keyof typeof OPTIONS }): ReactNode {
  const [label, texts] = OPTIONS[name];
  const value = preview.settled[name];
  const options: [string | undefined, string][] = Object.entries(texts);
  return (
    <Field label={label}>
      <Choice<string | undefined>
        value={value}
        options={value ? options : [[undefined, 'choose…'], ...options]}
        onChange={(chosen) => change({ [name]: chosen } as Choices)}
      />
    </Field>
  );
}

/** What holds for the whole list. */
export function Settings(props: PartProps): ReactNode {
  const { preview, change } = props;
  const { sheetNames, sheetsRead, choices, settled, hasCounts } = preview;
  const automatic = choices.sheet === undefined ? `All with loads: ${sheetsRead.join(', ')}` : 'All with loads';
  return (
    <div className="fields">
      {sheetNames.length > 1 && (
        <Field label="Sheet">
          <Choice<string | undefined>
            value={choices.sheet}
            options={[[undefined, automatic], ...sheetNames.map((name): [string, string] => [name, name])]}
            onChange={(sheet) => change({ sheet, headerRow: undefined })}
          />
        </Field>
      )}
      <NumberField
        label="Headings in row (0: none)"
        value={settled.headerRow}
        min={0}
        whole
        onChange={(headerRow) => change({ headerRow })}
      />
      <Setting {...props} name="unit" />
      <Setting {...props} name="decimal" />
      {hasCounts && <Setting {...props} name="weightOf" />}
    </div>
  );
}
