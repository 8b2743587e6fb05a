import type { ReactNode } from 'react';
import { whole } from '../../../model/words';
import type { Room } from '../../../planning/reports/room';
import { useShownPlan } from '../../../store/view';
import type { LegFigures } from '../../../worker/mirror';
import { Table } from '../../parts/tables';
import { optionsOf } from '../../parts/fields';
import '../../styles/room.css';
import { Allocations } from './Allocations';
import { useLegs } from './useLegs';

const COLUMNS: Record<keyof Room, string> = {
  twenties: '20s',
  forties: 'or 40s',
  highCubes: 'or high cubes',
  plugs: 'Plugs',
  tonnes: 'Tonnes',
};

function figure({ all, withoutRestow }: LegFigures, field: keyof Room): ReactNode {
  const [total, free] = [all[field], withoutRestow[field]];
  if (total === null || free === null) return 'unknown';
  if (total < 0) return <span className="bad">{whole(-total)} over</span>;
  return (
    <>
      {whole(total)} <small className="without-restow">({whole(free)})</small>
    </>
  );
}

export function RoomLeft(): ReactNode {
  const plan = useShownPlan();
  const { legs, stale } = useLegs(plan);
  if (plan.calls.length < 2) return null;
  const rows = legs.map((leg) => [
    leg.name,
    ...optionsOf(COLUMNS).map(([field]) => figure(leg, field)),
    leg.unplaced ? whole(leg.unplaced) : '',
  ]);
  return (
    <section className="room" aria-busy={stale}>
      <h3>Room left{stale && ': working it out…'}</h3>
      <Table label="Room left" rows={[['Leg', ...Object.values(COLUMNS), 'TEU still to place'], ...rows]} />
      <p className="note">
        In brackets: what needs no restow, for cargo that rides that leg alone. Boxes are counted as empties on top of
        the present stow. Tonnes are up to the load line, the ports' drafts and the stack limits, with the ballast as it
        is. Stability, lashing and the sight line may allow less.
        {plan.ship.estimated.length > 0 && ' Parts of this ship are estimated, and so is her room.'}
      </p>
      <Allocations legs={legs} />
    </section>
  );
}
