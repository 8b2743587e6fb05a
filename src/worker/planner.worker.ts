import { expose } from 'comlink';
import { PlannerDesk } from './plannerDesk';

expose(new PlannerDesk());
