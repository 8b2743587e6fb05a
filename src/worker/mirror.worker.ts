import { expose } from 'comlink';
import { Mirror } from './mirror';

expose(new Mirror());
