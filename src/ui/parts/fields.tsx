import type { ReactNode } from 'react';

export function Field({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <label className="field">
      <span>{label}</span>
      {children}
    </label>
  );
}

interface NumberProps {
  value: number | null | undefined;
  /** Hears undefined only from an optional field that was emptied. */
  onChange: (value: number | undefined) => void;
  label?: string;
  min?: number;
  max?: number;
  whole?: boolean;
  optional?: boolean;
  placeholder?: string;
}

/** Reports on Enter or on leaving, so that typing a figure is one edit. A figure out of range is pointed out and undone. */
export function NumberInput({
  value,
  onChange,
  label,
  min,
  max,
  whole,
  optional,
  placeholder,
}: NumberProps): ReactNode {
  // Without the noise of binary fractions, as in 28.400000000000002.
  const shown = value && Number(value.toPrecision(12));
  const commit = (input: HTMLInputElement): void => {
    const next = input.value === '' ? undefined : input.valueAsNumber;
    if (!input.reportValidity()) input.value = String(shown ?? '');
    else if (next !== (shown ?? undefined)) onChange(next);
  };
  return (
    <input
      key={value}
      type="number"
      aria-label={label}
      defaultValue={shown ?? ''}
      step={whole ? 1 : 'any'}
      required={!optional}
      {...{ min, max, placeholder }}
      onBlur={({ currentTarget }) => commit(currentTarget)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && commit(currentTarget)}
    />
  );
}

export function NumberField({ label, ...rest }: NumberProps & { label: string }): ReactNode {
  return (
    <Field label={label}>
      <NumberInput {...rest} />
    </Field>
  );
}

export function TextInput({
  value,
  onChange,
  label,
  disabled,
}: {
  value: string | undefined;
  onChange: (text: string) => void;
  label?: string;
  disabled?: boolean;
}): ReactNode {
  const commit = ({ value: text }: HTMLInputElement): unknown => text.trim() !== (value ?? '') && onChange(text.trim());
  return (
    <input
      key={value}
      aria-label={label}
      defaultValue={value}
      disabled={disabled}
      onBlur={({ currentTarget }) => commit(currentTarget)}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && commit(currentTarget)}
    />
  );
}

interface ChoiceProps<Value> {
  value: Value;
  options: readonly (readonly [NoInfer<Value>, ReactNode])[];
  onChange: (value: NoInfer<Value>) => void;
  label?: string;
}

export const optionsOf = <Key extends string>(names: Record<Key, string>): [Key, string][] =>
  Object.entries(names) as [Key, string][];

export function Choice<Value>({ value, options, onChange, label }: ChoiceProps<Value>): ReactNode {
  return (
    <select
      aria-label={label}
      value={options.findIndex(([option]) => option === value)}
      onChange={({ target }) => onChange(options[Number(target.value)][0])}
    >
      {options.map(([, text], index) => (
        <option key={index} value={index}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** A few choices side by side, one of them on. */
export function Segments<Value>({
  value,
  options,
  onChange,
  label,
  className = 'segments',
}: ChoiceProps<Value> & { className?: string }): ReactNode {
  return (
    <div className={className} role="group" aria-label={label}>
      {options.map(([option, text]) => (
        <button key={String(option)} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </div>
  );
}

export function Check({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean | undefined;
  onChange: (checked: boolean) => void;
}): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={checked ?? false} onChange={({ target }) => onChange(target.checked)} />
      {label}
    </label>
  );
}
