// The way into Auto-plan, for the command and the page.
export { planCalls, type VoyageOutcome } from '../voyage/planCalls';
export { planCall, unloadCall } from './planCall';
