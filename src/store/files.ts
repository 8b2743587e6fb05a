export { exportAs } from './exporting';
export { fileService } from './fileWorker';
export { show } from './opening';
export { changeShip, keepInLibrary } from './ships';
