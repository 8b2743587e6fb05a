import { useEffect, useState, type ReactNode } from 'react';
import { capacityTeu } from '../../model/slots';
import type { Ship } from '../../model/types';
import { whole } from '../../model/words';
import { downloadStored, reopen } from '../../store/autosave';
import { database, savedPlans, type SavedPlan } from '../../store/database';
import { download, fileName } from '../../store/download';
import { fileService } from '../../store/fileWorker';
import { openFiles } from '../../store/opening';
import { changeShip, keepInLibrary, libraryShips } from '../../store/ships';
import { reportError } from '../../store/notices';
import { thePlan } from '../../store/plan';
import { lookUpCargo } from '../../store/substances';
import { closeDialog } from '../../store/view';
import { Empty } from '../parts/Empty';
import { Table } from '../parts/tables';
import { Dialog } from '../parts/Dialog';

// What the browser keeps: plans and ships.

export function RecentDialog(): ReactNode {
  const [plans, setPlans] = useState<SavedPlan[]>([]);
  useEffect(() => void savedPlans().then(setPlans, reportError), []);
  const rows = plans.map((entry) => [
    entry.title,
    new Date(entry.updated).toLocaleString(),
    entry.damaged ? (
      <button key="act" onClick={() => downloadStored(entry).catch(reportError)}>
        Damaged: download
      </button>
    ) : (
      <button
        key="act"
        onClick={() => (
          closeDialog(),
          reopen(entry)
            .then(() => lookUpCargo())
            .catch(reportError)
        )}
      >
        Open
      </button>
    ),
  ]);
  return (
    <Dialog title="Saved in this browser">
      {rows.length ? (
        <Table label="Plans" rows={[['Plan', 'Last edit', 'Action'], ...rows]} />
      ) : (
        <Empty>No plan is saved here.</Empty>
      )}
      <p className="note">The twelve latest plans are kept. Export those that must last.</p>
    </Dialog>
  );
}

export function LibraryDialog(): ReactNode {
  const [ships, setShips] = useState<{ json: string; ship: Ship }[]>([]);
  const list = async (): Promise<void> =>
    setShips(
      await Promise.all(
        (await libraryShips()).map(async (json) => ({
          json,
          ship: await fileService.ask((service) => service.checkShip(json)),
        })),
      ),
    );
  const thenList = (work: Promise<unknown>): unknown => work.then(list).catch(reportError);
  useEffect(() => void list().catch(reportError), []);
  const rows = ships.map(({ json, ship }) => [
    ship.name,
    whole(capacityTeu(ship)),
    <span key="act" className="buttons">
      <button onClick={() => (closeDialog(), openFiles([new File([json], ship.name)]))}>Open</button>
      <button onClick={() => (closeDialog(), changeShip(`Use ${ship.name}`, ship))}>Use for this plan</button>
      <button onClick={() => download(fileName([ship.name, 'ship'], 'json'), json)}>Export</button>
      <button onClick={() => thenList(database().then((db) => db.delete('ships', ship.name)))}>Delete</button>
    </span>,
  ]);
  return (
    <Dialog
      title="Ship library"
      closeText="Close"
      actions={
        <button className="primary" onClick={() => thenList(keepInLibrary(thePlan().ship))}>
          Keep {thePlan().ship.name}
        </button>
      }
    >
      {rows.length ? (
        <Table label="Ships" rows={[['Ship', 'TEU', 'Actions'], ...rows]} />
      ) : (
        <Empty>No ships yet. Every profile that you open or edit is kept here.</Empty>
      )}
      <p className="note">A BAPLIE opens on the ship here that has its name, call sign or IMO number.</p>
    </Dialog>
  );
}
