import type { FileService } from '../worker/fileService';
import { newFileWorker, RestartingWorker } from '../worker/restartingWorker';

export const fileService = new RestartingWorker<FileService>(newFileWorker);
