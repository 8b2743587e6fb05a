export { leastBallast, withLeastBallast } from './ballast/ballast';
