import { memo, useEffect, useMemo, useState, type ReactNode } from 'react';
import { minBy, unique } from '../../model/math';
import type { Stowage } from '../../model/stowage';
import { useDrag } from '../../store/drag';
import { useLive } from '../../store/live';
import { bayTarget } from '../../store/moves';
import { thePlan } from '../../store/plan';
import { setView, theView, useShownStowage, useView } from '../../store/view';
import { CargoPicture } from './cargoPicture';
import { acceptDrops } from './carry';
import { useColouring } from './colouring';
import { drawBayMark, drawBayNumbers, drawHull, drawSightLine, profileScale } from './drawProfile';
import { Layer, penOf, Shape, Stage } from './konva';
import type { Size } from './sheet';
import { useTheme } from './theme';
import { useSize } from './useSize';

/** A box that is held over a bay for so long opens it. One that only passes does not. */
const DWELL_MS = 450;

function bayUnder(element: HTMLElement, clientX: number): number | undefined {
  const { ship } = thePlan();
  const { left, width, height } = element.getBoundingClientRect();
  const { px } = profileScale(ship, { width, height });
  return minBy(ship.bays, ({ x }) => Math.abs(px(x) - (clientX - left)))?.number;
}

const Cargo = memo(function Cargo({ stowage, size }: { stowage: Stowage; size: Size }): ReactNode {
  const [theme, colouring, highlight] = [useTheme(), useColouring(), useView((view) => view.highlight)];
  const [picture] = useState(() => new CargoPicture());
  const look = useMemo(() => ({ size, theme, colouring, highlight }), [size, theme, colouring, highlight]);
  return (
    <Layer listening={false}>
      <Shape sceneFunc={(context) => picture.draw(penOf(context), look, stowage)} />
    </Layer>
  );
});

/** The side view. A click opens a bay, and so does holding a box over it. */
export function ProfileCanvas(): ReactNode {
  const [frame, size] = useSize();
  const stowage = useShownStowage();
  const { ship, layout } = stowage;
  const theme = useTheme();
  const bay = useView((view) => view.bay);
  const condition = useLive(({ reading }) => reading?.condition);
  const faults = useLive(({ analysis }) => analysis?.faults);
  const faulty = useMemo(
    () =>
      unique(
        (faults ?? []).flatMap(({ severity, position }) =>
          severity === 'error' && layout.find(position ?? '') ? [layout.stackOf(layout.find(position!)!).bay] : [],
        ),
      ),
    [faults, layout],
  );

  useEffect(() => {
    let dwell: ReturnType<typeof setTimeout> | undefined;
    acceptDrops(frame.current!, ({ x }) => {
      const under = bayUnder(frame.current!, x);
      return under === undefined || !useDrag.getState().keys.length ? undefined : bayTarget(under);
    });
    return useDrag.subscribe(({ target }, before) => {
      if (target === before.target) return;
      clearTimeout(dwell);
      const bay = target?.kind === 'stacks' ? thePlan().ship.stacks[target.stacks[0]]?.bay : undefined;
      if (bay !== undefined && bay !== theView().bay) dwell = setTimeout(() => setView({ bay }), DWELL_MS);
    });
  }, [frame]);

  const drawMarks = (pen: CanvasRenderingContext2D): void => {
    drawBayNumbers(pen, ship, size, theme);
    drawSightLine(pen, ship, size, theme, condition);
    drawBayMark(pen, ship, size, bay, theme.accent, false);
    for (const number of faulty) drawBayMark(pen, ship, size, number, theme.error, true);
  };
  return (
    <div
      ref={frame}
      className="profile"
      role="img"
      aria-label="Side profile"
      onClick={({ clientX, currentTarget }) =>
        setView({ page: 'bay', cursor: undefined, bay: bayUnder(currentTarget, clientX) ?? bay })
      }
    >
      {size.width > 0 && ship.bays.length > 0 && (
        <Stage {...size} listening={false}>
          <Layer listening={false}>
            <Shape sceneFunc={(context) => drawHull(penOf(context), ship, size, theme, condition)} />
          </Layer>
          <Cargo stowage={stowage} size={size} />
          <Layer listening={false}>
            <Shape sceneFunc={(context) => drawMarks(penOf(context))} />
          </Layer>
        </Stage>
      )}
    </div>
  );
}
