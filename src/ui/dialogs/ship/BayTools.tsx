import { useState, type ReactNode } from 'react';
import { copyBay, mirrorBay } from '../../../model/shipPainting';
import { pad } from '../../../model/slots';
import { counted } from '../../../model/words';
import { Choice } from '../../parts/fields';
import type { EditorProps } from './editorProps';

/** Mirrors a bay, and copies it to a run of others. */
export function BayTools({ ship, change, bay }: EditorProps & { bay: number }): ReactNode {
  const others = ship.bays.map(({ number }) => number).filter((number) => number !== bay);
  const next = others.find((number) => number > bay) ?? others.at(-1) ?? bay;
  const [[first, last], setRun] = useState([next, next]);
  const [done, setDone] = useState('');
  const options = others.map((number) => [number, `Bay ${pad(number, 2)}`] as const);
  const copy = (): void => {
    const targets = others.filter((number) => first <= number && number <= last);
    change((draft) => copyBay(draft, bay, targets));
    setDone(`Copied to ${counted(targets.length, 'bay')}.`);
  };
  return (
    <div className="toolbar wrap">
      <button onClick={() => change((draft) => mirrorBay(draft, bay, 'port'))}>Mirror port to starboard</button>
      <button onClick={() => change((draft) => mirrorBay(draft, bay, 'starboard'))}>Mirror starboard to port</button>
      {others.length > 0 && (
        <>
          <button onClick={copy}>Copy this bay to</button>
          <Choice
            label="First bay to copy to"
            value={first}
            options={options}
            onChange={(number) => setRun([number, Math.max(number, last)])}
          />
          through
          <Choice
            label="Last bay to copy to"
            value={last}
            options={options}
            onChange={(number) => setRun([Math.min(first, number), number])}
          />
          <span role="status">{done}</span>
        </>
      )}
    </div>
  );
}
