import type { Layer as KonvaLayer } from 'konva/lib/Layer';
import type { Stage as KonvaStage } from 'konva/lib/Stage';
import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { massOf, nameOf } from '../../model/box';
import { dischargePortOf } from '../../model/plan';
import { pad } from '../../model/slots';
import { blockedCells } from '../../model/timeline';
import { weightShare } from '../../model/weightLimits';
import { percent, tonnes } from '../../model/words';
import { lashingShare } from '../../rules/stack/lashing';
import { stacksToFill, useDrag } from '../../store/drag';
import { useLive } from '../../store/live';
import { thePlan, usePlan } from '../../store/plan';
import { prefer } from '../../store/preferences';
import { shownStowage, useShownStowage, useView } from '../../store/view';
import { Segments } from '../parts/fields';
import { BayInput, boxIn } from './bayInput';
import { Camera } from './camera';
import { acceptDrops } from './carry';
import { useColouring } from './colouring';
import { Marks } from './drawMarks';
import { FaceCache } from './faceCache';
import { useFaceCount } from './faces';
import { Layer, penOf, Shape, Stage } from './konva';
import { centreOf, laySheet, slotRects, type Sheet } from './sheet';
import { SlotFrame } from './SlotFrame';
import { useTheme } from './theme';
import { useSize } from './useSize';

const ZOOM_REST_MS = 140;

/** The shares of its limits that a stack uses. */
function describeStack(stack: number): string {
  const stowage = shownStowage();
  const { ship } = stowage;
  const weight = weightShare(stowage.byStack[stack], ship.stacks[stack], ship);
  const lashing = lashingShare(stowage, stack, useLive.getState().reading?.condition.gm);
  const guess = ship.estimated.includes('lashing') ? ' (typical values)' : '';
  return (
    (weight === undefined ? '' : ` · stack weight ${percent(weight)}%`) +
    (lashing === undefined ? '' : ` · lashing ${percent(lashing)}%${guess}`)
  );
}

function describeSlot(code: string | undefined): string {
  const slot = shownStowage().layout.find(code ?? '');
  const box = boxIn(slot);
  if (!slot || !box) return slot ? `${slot.code} empty` : '';
  return `${shownStowage().positionOf(box.key)} ${nameOf(box)} ${box.type} ${tonnes(massOf(box))} to ${dischargePortOf(thePlan(), box)}${describeStack(slot.stack)}`;
}

function splitHint({ large, panels: [panel] }: Sheet): string {
  if (panel?.face.end !== 'both') return '';
  const [fore, aft] = large ? [-1, 1].map((step) => `bay ${pad(panel.face.bay + step, 2)}`) : ['forward', 'aft'];
  return `20s: ${fore} on the left of a cell, ${aft} on the right`;
}

/** Says what is under the pointer or the cursor, for the eye and for screen readers. */
function Readout({ input, hint }: { input: BayInput; hint: string }): ReactNode {
  const cursor = useView((view) => view.cursor);
  const [hovered, setHovered] = useState<string>();
  useShownStowage();
  useLive(({ reading }) => reading?.condition.gm);
  useEffect(() => {
    const listening = new AbortController();
    input.element.addEventListener(
      'pointermove',
      ({ clientX: x, clientY: y, buttons }) => setHovered(buttons ? undefined : input.slotUnder({ x, y })?.code),
      listening,
    );
    for (const name of ['pointerleave', 'keydown'])
      input.element.addEventListener(name, () => setHovered(undefined), listening);
    return () => listening.abort();
  }, [input]);
  return <output className="readout">{describeSlot(hovered ?? cursor) || hint}</output>;
}

/** One bay large, or with no `bay` all of them small. The still picture and what moves over it are separate layers. */
export function BayCanvas({ bay }: { bay?: number }): ReactNode {
  const [frame, size] = useSize();
  const stage = useRef<KonvaStage>(null);
  const [still, marks, moving] = [useRef<KonvaLayer>(null), useRef<KonvaLayer>(null), useRef<KonvaLayer>(null)];
  const [{ camera, input, cache }] = useState(() => {
    const own = new Camera();
    return { camera: own, input: new BayInput(own), cache: new FaceCache() };
  });
  const stowage = useShownStowage();
  const [theme, colouring, highlight, tool] = [
    useTheme(),
    useColouring(),
    useView((view) => view.highlight),
    useView((view) => view.tool),
  ];
  const faceCount = useFaceCount();
  const sheet = useMemo(() => laySheet(stowage.ship, bay, size, faceCount), [stowage.ship, bay, size, faceCount]);
  const blocked = [
    ...blockedCells(
      usePlan(({ plan }) => plan),
      stowage,
    ),
  ].join();
  const look = useMemo(
    () => ({ sheet, theme, colouring, highlight, blocked: new Set(blocked ? blocked.split(',').map(Number) : []) }),
    [sheet, theme, colouring, highlight, blocked],
  );

  useLayoutEffect(() => {
    input.sheet = sheet;
    input.element = Object.assign(frame.current!, { pointOf: (code: string) => input.pointOf(code) });
    camera.size = size;
  });
  useEffect(() => camera.fit(), [camera, stowage.ship]);
  useEffect(() => {
    const element = frame.current!;
    const listening = new AbortController();
    acceptDrops(element, (point) => input.targetAt(point));
    element.addEventListener('wheel', (event) => input.wheel(event), { passive: false, signal: listening.signal });
    // Without a graphics card, even an empty layer costs time in every frame.
    const drawMoving = (): void =>
      void moving.current?.visible(Boolean(input.band ?? stacksToFill(useDrag.getState()))).batchDraw();
    input.onBand = drawMoving;
    const unsubscribes = [
      camera.watch(() =>
        stage.current?.position(camera.offset).scale({ x: camera.scale, y: camera.scale }).batchDraw(),
      ),
      useDrag.subscribe((drag, before) => {
        if (drag.keys !== before.keys || drag.grades !== before.grades) marks.current?.batchDraw();
        if (drag.target !== before.target && (stacksToFill(drag) || stacksToFill(before))) drawMoving();
      }),
      useLive.subscribe(({ analysis, reading }, before) => {
        const lashingChanged = input.sheet.ship.lashing && reading?.condition.gm !== before.reading?.condition.gm;
        if (analysis !== before.analysis || lashingChanged) marks.current?.batchDraw();
      }),
      useView.subscribe(({ cursor }, before) => {
        const slot = cursor === before.cursor ? undefined : shownStowage().layout.find(cursor ?? '');
        for (const rect of slot ? slotRects(input.sheet, slot) : []) camera.reveal(centreOf(rect));
        marks.current?.batchDraw();
      }),
    ];
    return () => {
      listening.abort();
      for (const unsubscribe of unsubscribes) unsubscribe();
    };
  }, [camera, input, frame, marks, moving]);

  const drawBays = (pen: CanvasRenderingContext2D): void => {
    const zooming = performance.now() - camera.zoomedAt < ZOOM_REST_MS;
    const sharp = cache.draw(pen, look, stowage, camera.scale * devicePixelRatio, camera.visible, zooming);
    if (!sharp) setTimeout(() => still.current?.batchDraw(), zooming ? ZOOM_REST_MS : 0);
  };
  const marksWith = (pen: CanvasRenderingContext2D): Marks => new Marks(pen, sheet, stowage, theme, 1 / camera.scale);

  return (
    <div className="bays">
      <div
        ref={frame}
        className={`canvas tool-${tool}`}
        role="application"
        aria-label={`${bay === undefined ? 'All bays' : `Bay ${bay}`}. Arrow keys move the cursor; Enter picks up and puts down.`}
        tabIndex={0}
        onPointerDown={({ nativeEvent }) => input.press(nativeEvent)}
        onPointerMove={({ nativeEvent }) => input.pinch(nativeEvent)}
        onPointerUp={({ nativeEvent }) => input.release(nativeEvent)}
        onDoubleClick={({ nativeEvent }) => input.doubleClick(nativeEvent)}
        onContextMenu={(event) => event.preventDefault()}
        onKeyDown={(event) => input.key(event.nativeEvent) && event.preventDefault()}
      >
        {size.width > 0 && size.height > 0 && (
          <Stage ref={stage} {...size} listening={false}>
            <Layer ref={still} listening={false}>
              <Shape sceneFunc={(context) => drawBays(penOf(context))} />
            </Layer>
            <Layer ref={marks} listening={false}>
              <Shape sceneFunc={(context) => marksWith(penOf(context)).drawStill()} />
            </Layer>
            <Layer ref={moving} listening={false} visible={false}>
              <Shape sceneFunc={(context) => marksWith(penOf(context)).drawMoving(input.band)} />
            </Layer>
          </Stage>
        )}
        <SlotFrame sheet={sheet} camera={camera} />
      </div>
      <div className="canvas-bar">
        {size.width > 0 && <Readout input={input} hint={splitHint(sheet)} />}
        <Segments<1 | 2>
          label="Faces to a 40 ft bay"
          value={faceCount}
          options={[
            [1, 'One face'],
            [2, 'Two faces'],
          ]}
          onChange={(faces) => prefer({ faces })}
        />
        <button aria-label="Zoom out" onClick={() => camera.zoom(1 / 1.5)}>
          −
        </button>
        <button aria-label="Zoom in" onClick={() => camera.zoom(1.5)}>
          +
        </button>
        <button onClick={() => camera.fit()}>Fit</button>
      </div>
    </div>
  );
}
