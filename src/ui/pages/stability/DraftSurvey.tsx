import { useState, type ReactNode } from 'react';
import { settingAt } from '../../../model/setting';
import type { Plan } from '../../../model/types';
import { fixed, metres, tonnes } from '../../../model/words';
import { isFromDrafts, surveyOf, type ObservedDrafts, type Survey } from '../../../stability/draftSurvey';
import { notify } from '../../../store/notices';
import { edit } from '../../../store/plan';
import { mayEdit } from '../../../store/task';
import { useView } from '../../../store/view';
import { SeverityIcon } from '../../parts/SeverityIcon';
import { Facts } from '../../parts/tables';
import { NumberField } from '../../parts/fields';

const MARKS = { fore: 'Draft forward, m', mid: 'Draft mid, m', aft: 'Draft aft, m' };
/** A share of the displacement that is more likely a mistake than a constant. */
const SUSPECT = 0.02;

function Findings({ survey: { displacement, weight, lcg, sag } }: { survey: Survey }): ReactNode {
  return (
    <>
      <Facts
        rows={[
          ['Displacement by the drafts', tonnes(displacement)],
          ['Displacement by the plan', tonnes(displacement - weight)],
          [sag < 0 ? 'Hog' : 'Sag', metres(Math.abs(sag))],
          ['Correction', tonnes(weight)],
          ['Its LCG', lcg === undefined ? 'none: it is kept as an aft and a fore part' : metres(lcg)],
        ]}
      />
      {Math.abs(weight) > SUSPECT * displacement && (
        <p>
          <SeverityIcon severity="warning" /> That is {fixed((100 * Math.abs(weight)) / displacement, 1)}% of her
          displacement. Check the readings, the tanks and the weights of the cargo first.
        </p>
      )}
    </>
  );
}

function Readings({ plan }: { plan: Plan }): ReactNode {
  const [call, phase] = [useView((view) => view.call), useView((view) => view.phase)];
  const [read, setRead] = useState<Partial<ObservedDrafts>>({});
  const { fore, mid, aft, water = settingAt(plan, call, phase).water } = read;
  const observed = fore && aft ? { fore, mid: mid ?? (fore + aft) / 2, aft, water } : undefined;
  const survey = observed && surveyOf(plan, call, phase, observed);
  const keep = ({ corrections, weight }: Survey): void => {
    if (!mayEdit()) return;
    edit('Correct the constant', (draft) => {
      draft.otherWeights = [...(plan.otherWeights ?? []).filter((other) => !isFromDrafts(other)), ...corrections];
      draft.calls[call].waterDensity = water;
    });
    notify('info', `The constant is corrected by ${tonnes(weight)}; it is listed under Other weights`);
  };
  return (
    <section className="scroller card">
      <p>
        <b>
          Read on {phase} at {plan.calls[call].port}
        </b>
        , at the perpendiculars; each is the mean of both sides.
      </p>
      <div className="readings">
        {(['fore', 'mid', 'aft'] as const).map((mark) => (
          <NumberField
            key={mark}
            label={MARKS[mark]}
            value={read[mark]}
            min={0.01}
            max={40}
            optional
            onChange={(value) => setRead({ ...read, [mark]: value })}
          />
        ))}
        <NumberField
          label="Water, t/m³"
          value={water}
          min={0.99}
          max={1.05}
          onChange={(value) => setRead({ ...read, water: value })}
        />
      </div>
      {survey && <Findings survey={survey} />}
      {observed && !survey && <p role="alert">These drafts lie outside her hydrostatic table.</p>}
      <div className="toolbar">
        <button disabled={!survey} onClick={() => keep(survey!)}>
          Correct the constant
        </button>
      </div>
      <p className="note">
        The correction holds for the whole voyage, and replaces an earlier one. Drafts cannot tell its height, so it is
        put at her KG: raise it under Other weights if it may be cargo on deck.
      </p>
    </section>
  );
}

/** Readings belong to one moment, and are forgotten when another is shown. */
export function DraftSurvey({ plan }: { plan: Plan }): ReactNode {
  return <Readings key={useView(({ call, phase }) => `${call} ${phase}`)} plan={plan} />;
}
