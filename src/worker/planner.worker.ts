import { expose } from 'comlink';
import { PlannerService } from './plannerService';

expose(new PlannerService());
