import { expose } from 'comlink';
import { FileDesk } from './fileDesk';

expose(new FileDesk());
