import { lazy, useDeferredValue, useMemo, type ReactNode } from 'react';
import { whole } from '../../model/words';
import { setView, useShownStowage, useView } from '../../store/view';
import { COLOUR_NAMES, useColouring, WORK, type Swatch } from '../canvas/colouring';
import { Chip } from '../parts/Chip';
import { DialogButton } from '../parts/DialogButton';
import { Choice, optionsOf } from '../parts/fields';

const MarksKey = lazy(() => import('../dialogs/MarksKey'));
const PortMarksDialog = lazy(() => import('../dialogs/PortMarksDialog'));

export function Legend(): ReactNode {
  const [shown, colours] = [useShownStowage(), useColouring()];
  // Counting every box can wait until an edit has been drawn.
  const [stowage, colouring] = useDeferredValue(useMemo(() => [shown, colours] as const, [shown, colours]));
  const [colourBy, highlight] = [useView((view) => view.colourBy), useView((view) => view.highlight)];
  const counts = useMemo(() => {
    const found = new Map<Swatch, number>();
    for (const contents of stowage.byStack)
      for (const { box } of contents) {
        const swatch = colouring.of(box);
        found.set(swatch, (found.get(swatch) ?? 0) + 1);
      }
    if (colouring.vacated?.size) found.set(WORK.discharged, colouring.vacated.size);
    return found;
  }, [stowage, colouring]);
  return (
    <div className="legend">
      <Choice
        label="Colour by"
        value={colourBy}
        options={optionsOf(COLOUR_NAMES)}
        onChange={(by) => setView({ colourBy: by, highlight: undefined })}
      />
      <div role="group" aria-label="Legend">
        {colouring.swatches
          .filter((swatch) => counts.has(swatch) || swatch.id === highlight)
          .map((swatch) => (
            <button
              key={swatch.id}
              aria-pressed={swatch.id === highlight}
              title={colouring.vacated ? undefined : `${whole(counts.get(swatch) ?? 0)} on board`}
              onClick={() => setView({ highlight: swatch.id === highlight ? undefined : swatch.id })}
            >
              <Chip swatch={swatch} />
              {swatch.label}
              {colouring.vacated && <b> {whole(counts.get(swatch) ?? 0)}</b>}
            </button>
          ))}
      </div>
      {colourBy === 'pod' && <DialogButton dialog={PortMarksDialog}>Colours</DialogButton>}
      <DialogButton dialog={MarksKey}>Marks</DialogButton>
    </div>
  );
}
