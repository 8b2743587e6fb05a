import { useState, type ReactNode } from 'react';
import { COMMANDS, REPAIR_COMMANDS } from '../../store/commands';
import { useShownPlan } from '../../store/view';
import { Empty } from '../parts/Empty';
import { CommandButton } from '../parts/commands';
import { optionsOf, Segments } from '../parts/fields';
import '../styles/stability.css';
import { Criteria } from './stability/Criteria';
import { Curves } from './stability/Curves';
import { DraftSurvey } from './stability/DraftSurvey';
import { LimitFields } from './stability/LimitFields';
import { OtherWeights } from './stability/OtherWeights';
import { Tanks } from './stability/Tanks';

const WEIGHTS = { tanks: 'Tanks', other: 'Other weights', drafts: 'Observed drafts' };
const RESULTS = { strength: 'Strength', gz: 'GZ and criteria' };

export default function StabilityPage(): ReactNode {
  const plan = useShownPlan();
  const [weights, setWeights] = useState<keyof typeof WEIGHTS>('tanks');
  const [results, setResults] = useState<keyof typeof RESULTS>('strength');
  const { ship } = plan;
  if (!ship.hydrostatics) {
    return (
      <Empty>
        <p>This ship has no hydrostatics, so nothing is known of her stability or strength.</p>
        <CommandButton command={COMMANDS.estimate} />
        <CommandButton command={COMMANDS.ship} />
      </Empty>
    );
  }
  return (
    <div className="stability">
      <div className="column">
        <div className="toolbar">
          <Segments label="Weights" value={weights} options={optionsOf(WEIGHTS)} onChange={setWeights} />
          <CommandButton command={COMMANDS.ballast} className="primary" />
        </div>
        {weights === 'tanks' && (
          <>
            <Tanks plan={plan} />
            <LimitFields plan={plan} />
          </>
        )}
        {weights === 'other' && <OtherWeights plan={plan} />}
        {weights === 'drafts' && <DraftSurvey plan={plan} />}
      </div>
      <div className="column">
        <div className="toolbar">
          <Segments label="Results" value={results} options={optionsOf(RESULTS)} onChange={setResults} />
        </div>
        <div className="scroller card" role="region" aria-label="Strength and righting levers" tabIndex={0}>
          <Curves ship={ship} along={results === 'strength' ? 'hull' : 'heel'} />
          {results === 'gz' && <Criteria ship={ship} />}
          {results === 'strength' && !ship.hydrostatics.sections.length && (
            <p className="note">The profile has no strength sections, so shear and bending are unknown.</p>
          )}
        </div>
        <div className="toolbar wrap repairs">
          {REPAIR_COMMANDS.map((command) => (
            <CommandButton key={command.name} command={command} />
          ))}
        </div>
      </div>
    </div>
  );
}
