import { useState, type ReactNode } from 'react';
import { valueKey, type Answer } from '../../../formats/table/fields';
import { SeverityIcon } from '../../parts/SeverityIcon';
import { MeaningChoice, type PartProps } from './Columns';

function TextAnswer({
  label,
  example,
  onAnswer,
}: {
  label: string;
  example: string;
  onAnswer: (text: string) => void;
}): ReactNode {
  const [text, setText] = useState('');
  const answer = (): unknown => text.trim() && onAnswer(text.trim());
  return (
    <>
      <input
        aria-label={label}
        placeholder={`e.g. ${example}`}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={({ key }) => key === 'Enter' && answer()}
      />
      <button disabled={!text.trim()} onClick={answer}>
        Read as this
      </button>
    </>
  );
}

function Answering({ answer, ...props }: PartProps & { answer: Answer }): ReactNode {
  const { preview, change } = props;
  if (answer.by === 'pod')
    return <TextAnswer label="Discharge port of all boxes" example="DEHAM" onAnswer={(pod) => change({ pod })} />;
  if (answer.by === 'column' && answer.heading !== undefined)
    return <MeaningChoice {...props} name={answer.heading} label={`What ${answer.heading} holds`} />;
  if (answer.by !== 'value') return <span className="faint">Choose above.</span>;
  const { field, text, example, mayBeNote } = answer;
  const readAs = (other: string): void =>
    change({ values: { ...preview.choices.values, [valueKey(field, text)]: other } });
  return (
    <>
      {example && <TextAnswer label={`Read ${text} as`} example={example} onAnswer={readAs} />}
      {mayBeNote && <button onClick={() => readAs('')}>{example ? 'Keep as a note' : 'Pass over it'}</button>}
    </>
  );
}

/** What is not understood, each with the means to say what it is. */
export function Questions(props: PartProps): ReactNode {
  const { questions, moreQuestions, blocked } = props.preview;
  if (!questions.length) return null;
  return (
    <ul className="plain list-questions" aria-label="Questions" aria-live={blocked ? 'assertive' : 'polite'}>
      {questions.map(({ place, reason, answer, rows = 1 }) => (
        <li key={place + reason}>
          <SeverityIcon severity="error" />
          <span className="reason">
            {place}
            {rows > 1 && ` and ${rows - 1} more`}: {reason}
          </span>
          {answer && <Answering {...props} answer={answer} />}
        </li>
      ))}
      {moreQuestions > 0 && <li>And {moreQuestions} more.</li>}
    </ul>
  );
}
