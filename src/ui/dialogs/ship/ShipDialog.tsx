import { produce } from 'immer';
import { useState, type ReactNode } from 'react';
import { withTables } from '../../../formats/booklet/edit';
import { shownTables } from '../../../formats/booklet/shown';
import { shipToJson } from '../../../formats/json/write';
import { messageOf } from '../../../model/words';
import { fileService } from '../../../store/fileWorker';
import { changeShip, keepInLibrary } from '../../../store/ships';
import { reportError } from '../../../store/notices';
import { thePlan } from '../../../store/plan';
import { closeDialog } from '../../../store/view';
import { Dialog } from '../../parts/Dialog';
import { Segments } from '../../parts/fields';
import { BookletEditor } from './BookletEditor';
import { CellEditor } from './CellEditor';
import { DgEditor } from './DgEditor';
import type { EditorProps } from './editorProps';
import { Particulars } from './Particulars';

/** Edits a copy of the ship, which Apply makes the plan's in one step. */
export function ShipDialog(): ReactNode {
  const [ship, setShip] = useState(thePlan().ship);
  const [tables, setTables] = useState(() => shownTables(ship));
  const baysMoved = ship.bays[0]?.x !== thePlan().ship.bays[0]?.x;
  const [tab, setTab] = useState<'cells' | 'booklet' | 'particulars' | 'dg'>('cells');
  const [problem, setProblem] = useState('');
  const change: EditorProps['change'] = (recipe) => setShip((last) => produce(last, (draft) => void recipe(draft)));
  const apply = async (): Promise<void> => {
    const json = shipToJson(withTables(ship, tables, baysMoved).ship);
    const checked = await fileService.ask((service) => service.checkShip(json));
    changeShip('Edit the ship', checked);
    closeDialog();
    keepInLibrary(checked).catch(reportError);
  };
  return (
    <Dialog
      title="Ship editor"
      size="wide"
      actions={
        <button className="primary" onClick={() => apply().catch((error) => setProblem(messageOf(error)))}>
          Apply
        </button>
      }
    >
      <Segments
        className="tabs"
        label="Part of the profile"
        value={tab}
        options={[
          ['cells', 'Cells and stacks'],
          ['booklet', 'Stability booklet'],
          ['particulars', 'Particulars'],
          ['dg', 'Dangerous goods'],
        ]}
        onChange={setTab}
      />
      {problem && (
        <p className="banner error" role="alert">
          {problem}
        </p>
      )}
      {tab === 'cells' && <CellEditor ship={ship} change={change} />}
      {tab === 'booklet' && (
        <BookletEditor ship={ship} change={change} tables={tables} onChange={setTables} baysMoved={baysMoved} />
      )}
      {tab === 'particulars' && <Particulars ship={ship} change={change} />}
      {tab === 'dg' && <DgEditor ship={ship} change={change} />}
    </Dialog>
  );
}
