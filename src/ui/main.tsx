import { createRoot } from 'react-dom/client';
import { FIRST_DEMO } from '../demo/list';
import { startAutosave } from '../store/autosave';
import { openDemo } from '../store/opening';
import { startLiveFigures } from '../store/live';
import { replacePlan, thePlan, usePlan } from '../store/plan';
import { App } from './App';
import './styles/base.css';
import './styles/layout.css';
import './styles/panels.css';
import './styles/overlays.css';

async function start(): Promise<void> {
  startLiveFigures();
  if (!(await startAutosave())) await openDemo(FIRST_DEMO);
  // Even without the demo there must be a page to open files in.
  if (!usePlan.getState().ready) replacePlan('Start', { ...thePlan() });
}

void start();
createRoot(document.getElementById('root')!).render(<App />);
