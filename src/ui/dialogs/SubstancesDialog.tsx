import { useEffect, useState, type ReactNode } from 'react';
import { boxesLookedUp, unNumber, type SubstanceList } from '../../model/substances';
import { counted } from '../../model/words';
import { pickFiles } from '../../store/download';
import { openFiles } from '../../store/opening';
import { reportError } from '../../store/notices';
import { usePlan } from '../../store/plan';
import { forgetSubstances, keptSubstances, lookUpCargo } from '../../store/substances';
import { closeDialog } from '../../store/view';
import { Empty } from '../parts/Empty';
import { Table } from '../parts/tables';
import { Dialog } from '../parts/Dialog';
import { categoryText, classText, provisionsText } from '../parts/substances';
import '../styles/dangerousGoods.css';

const MOST_ROWS = 50;

function Entries({ list }: { list: SubstanceList }): ReactNode {
  const [search, setSearch] = useState('');
  const words = search.trim().toLowerCase();
  const found = Object.keys(list.entries)
    .sort()
    .flatMap((un) => list.entries[un].map((entry) => ({ un, entry })))
    .filter(({ un, entry }) => un === unNumber(words) || `${un} ${entry.name ?? ''}`.toLowerCase().includes(words));
  const rows = found
    .slice(0, MOST_ROWS)
    .map(({ un, entry }) => [
      un,
      entry.name,
      classText(entry),
      entry.packingGroup,
      categoryText(entry),
      provisionsText(entry).join('; '),
    ]);
  return (
    <div className="list-entries">
      <p className="toolbar">
        <input
          type="search"
          aria-label="Find a substance"
          placeholder="UN number or name"
          onChange={({ target }) => setSearch(target.value)}
        />
        <span className="note">
          {counted(found.length, 'entry', 'entries')}
          {found.length > MOST_ROWS && `, the first ${MOST_ROWS} shown`}
        </span>
      </p>
      <Table label="Substances" rows={[['UN', 'Name', 'Class', 'Packing', 'Category', 'Provisions'], ...rows]} />
    </div>
  );
}

/** Shows the list of substances that the browser keeps. */
export function SubstancesDialog(): ReactNode {
  const [kept, setKept] = useState<{ list?: SubstanceList }>();
  const boxes = usePlan(({ plan }) => plan.boxes);
  useEffect(() => void keptSubstances().then((list) => setKept({ list })), []);
  const list = kept?.list;
  const actions = (
    <>
      {list && <button onClick={() => forgetSubstances().then(() => setKept({}), reportError)}>Forget the list</button>}
      {list && boxesLookedUp(boxes, list).length > 0 && (
        <button onClick={() => lookUpCargo().catch(reportError)}>Apply to this plan</button>
      )}
      <button className="primary" onClick={() => pickFiles((files) => (closeDialog(), void openFiles(files)))}>
        {list ? 'Open another list…' : 'Open a list…'}
      </button>
    </>
  );
  return (
    <Dialog title="List of substances" size={list && 'wide'} closeText="Close" actions={actions}>
      {list && (
        <>
          <p>
            This browser keeps <b>{list.name}</b>, with {counted(Object.keys(list.entries).length, 'UN number')}, and
            applies it to all that you open. A plan keeps what the list said of its cargo, even once it is forgotten.
          </p>
          <Entries list={list} />
        </>
      )}
      {kept && !list && (
        <Empty>
          No list is kept, so dangerous goods go by their declared class alone. Open a CSV file or workbook with columns
          for the UN number, class, subsidiary hazards, packing group, stowage category and codes.
        </Empty>
      )}
    </Dialog>
  );
}
