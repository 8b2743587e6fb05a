import type { Tank } from '../../model/types';
import type { Vessel } from '../edifact/vessel';

export interface Centre {
  x: number;
  y: number;
  z: number;
}

/** One tank as the ship reports it. It has a weight, a volume or a per cent. */
export interface ReportedTank {
  code: string;
  name: string;
  holds: Tank['holds'];
  weight?: number;
  density?: number;
  volume?: number;
  percent?: number;
  /** From an origin that the message does not name. */
  centre?: Centre;
}

/** A TANSTA message: the tanks as the ship leaves `port`. */
export interface TankReport {
  vessel?: Vessel;
  port?: string;
  tanks: ReportedTank[];
}

export const labelOf = ({ name, code }: ReportedTank): string => name || `tank ${code}`;
