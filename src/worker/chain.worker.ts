import { expose } from 'comlink';
import { localChain } from '../planning/search/crew';

expose(localChain());
