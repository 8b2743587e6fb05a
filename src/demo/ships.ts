export { designShip, type ShipDesign } from '../stability/design/ship';
