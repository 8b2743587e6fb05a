import { expose } from 'comlink';
import { localChain } from '../planning/run/threads';

expose(localChain());
