import type { ReactNode } from 'react';
import type { DialogName } from '../../store/view';
import { AcceptDialog } from './AcceptDialog';
import { AddBoxesDialog, EditBoxesDialog } from './boxes';
import { CalibrateDialog } from './CalibrateDialog';
import { EdiExportDialog } from './EdiExportDialog';
import { ImportDialog } from './ImportDialog';
import { LocationDialog } from './LocationDialog';
import { MethodsDialog, StagesDialog } from './methods';
import { OptionsDialog } from './OptionsDialog';
import { PrintDialog } from './PrintDialog';
import { ReviewDialog } from './ReviewDialog';
import { ScheduleChangeDialog } from './ScheduleChangeDialog';
import { ScheduleDialog } from './ScheduleDialog';
import { NewShipDialog } from './ship/NewShipDialog';
import { ShipDialog } from './ship/ShipDialog';
import { ShipChangeDialog } from './ShipChangeDialog';
import { ShortcutsDialog } from './ShortcutsDialog';
import { LibraryDialog, RecentDialog } from './stored';
import { SubstancesDialog } from './SubstancesDialog';
import { VersionsDialog } from './VersionsDialog';
import { NewVoyageDialog, RotationDialog } from './voyage';

const DIALOGS: Record<DialogName, () => ReactNode> = {
  import: ImportDialog,
  ediExport: EdiExportDialog,
  rotation: RotationDialog,
  schedule: ScheduleDialog,
  scheduleChange: ScheduleChangeDialog,
  review: ReviewDialog,
  print: PrintDialog,
  newShip: NewShipDialog,
  accept: AcceptDialog,
  newVoyage: NewVoyageDialog,
  boxes: EditBoxesDialog,
  addBoxes: AddBoxesDialog,
  ship: ShipDialog,
  shipChange: ShipChangeDialog,
  calibrate: CalibrateDialog,
  library: LibraryDialog,
  substances: SubstancesDialog,
  recent: RecentDialog,
  options: OptionsDialog,
  methods: MethodsDialog,
  stages: StagesDialog,
  location: LocationDialog,
  versions: VersionsDialog,
  shortcuts: ShortcutsDialog,
};

export default function Dialogs({ name }: { name: DialogName }): ReactNode {
  const Shown = DIALOGS[name];
  return <Shown />;
}
