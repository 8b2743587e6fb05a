import type { ReactNode } from 'react';
import { chooseMark, PALETTE, portMarks, type PortMark } from '../../model/marks';
import { edit, usePlan } from '../../store/plan';
import { mayEdit } from '../../store/task';
import { Chip } from '../parts/Chip';
import { Table } from '../parts/tables';
import { Dialog } from '../parts/Dialog';
import type { Closable } from '../parts/DialogButton';
import { Choice } from '../parts/fields';

const COLOURS = Object.entries(PALETTE).map(([name, colour]): [string, string] => [colour, name]);
/** X marks the other half of a 40. */
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWYZ'];

export default function PortMarksDialog({ onClose }: Closable): ReactNode {
  const calls = usePlan(({ plan }) => plan.calls);
  const choose = (call: number, change: Partial<PortMark>): void => {
    if (mayEdit()) edit(`Mark of ${calls[call].port}`, (plan) => chooseMark(plan.calls, call, change));
  };
  const rows = portMarks(calls).map((mark, call) => {
    const { port } = calls[call];
    const isOffered = COLOURS.some(([colour]) => colour === mark.colour);
    return [
      <>
        <Chip swatch={mark} /> {port}
      </>,
      <Choice
        key="colour"
        label={`Colour of ${port}`}
        value={mark.colour}
        options={isOffered ? COLOURS : [[mark.colour, mark.colour], ...COLOURS]}
        onChange={(colour) => choose(call, { colour })}
      />,
      <Choice
        key="letter"
        label={`Letter of ${port}`}
        value={mark.letter}
        options={[...new Set([...LETTERS, mark.letter])].map((letter) => [letter, letter])}
        onChange={(letter) => choose(call, { letter })}
      />,
    ];
  });
  return (
    <Dialog title="Colours and letters" size="aside" onClose={onClose}>
      <Table label="Ports" rows={[['Port', 'Colour', 'Letter'], ...rows]} />
      <p className="note">
        They are saved with the plan, and printed. A port whose colour or letter you take gets the one that you give up.
      </p>
    </Dialog>
  );
}
