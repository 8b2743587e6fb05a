import { useState, type ReactNode } from 'react';
import { bayGridOf } from '../../model/bayGrid';
import { clamp, groupBy, maxOf } from '../../model/math';
import { pad } from '../../model/slots';
import { massIn, type StackContents } from '../../model/stackContents';
import { arrivalAt, departureAt } from '../../model/timeline';
import type { Plan } from '../../model/types';
import { counted, tonnes } from '../../model/words';
import { restowsAt } from '../../rules/restows';
import { setView, useShownPlan, useShownStowage, useView } from '../../store/view';
import { useColouring, type Colouring } from '../canvas/colouring';
import type { Rect } from '../canvas/sheet';
import { useSize } from '../canvas/useSize';
import { Segments } from '../parts/fields';
import '../styles/above.css';

const LINE = 15;
const MARGIN = { left: 66, right: 8, top: 22, bottom: 3 * LINE + 10 };
const LARGEST = { width: 84, height: 40 };

/** The lifts of a call on deck or in the holds, as the bay of each. */
function liftsAt(plan: Plan, call: number, deck: boolean): [string, Map<number, unknown[]>][] {
  const [arrival, departure] = [arrivalAt(plan, call), departureAt(plan, call)];
  const lifts = {
    Discharge: arrival.all().filter(({ box }) => box.discharge <= call),
    Load: departure.all().filter(({ box }) => box.load === call),
    Restow: restowsAt(plan, call).flatMap(({ box }) => arrival.find(box.key) ?? []),
  };
  return Object.entries(lifts).map(([name, boxes]) => [
    name,
    groupBy(
      boxes.map(({ slot }) => arrival.layout.stackOf(slot)).filter((stack) => stack.deck === deck),
      ({ bay }) => bay,
    ),
  ]);
}

interface StackProps {
  name: string;
  contents: StackContents;
  rect: Rect;
  colouring: Colouring;
}

/** A band for each colour, from the bottom of the stack on the left; then the top box's letter and the tiers. */
function StackFromAbove({ name, contents, rect: { x, y, width, height }, colouring }: StackProps): ReactNode {
  const highlight = useView((view) => view.highlight);
  const rising = [...contents].sort((a, b) => a.slot.level - b.slot.level);
  const bands = [...groupBy(rising, ({ box }) => colouring.of(box))];
  const tiers = maxOf(contents, ({ slot }) => slot.level + 1, 0);
  const shares = bands.map(([{ label }, boxes]) => `${boxes.length} ${label}`).join(', ');
  const share = width / contents.length;
  return (
    <g>
      <title>{`${name}: ${tiers ? `${counted(tiers, 'tier')}, ${tonnes(massIn(contents))}; ${shares}` : 'empty'}`}</title>
      <rect className="cell" x={x} y={y} width={width} height={height} />
      {bands.map(([swatch, boxes], index) => (
        <rect
          key={swatch.id}
          x={x + share * bands.slice(0, index).flatMap(([, below]) => below).length}
          y={y}
          width={share * boxes.length}
          height={height}
          fill={highlight === undefined || highlight === swatch.id ? swatch.colour : 'var(--hull)'}
        />
      ))}
      {tiers > 0 && height >= 9 && width >= 22 && (
        <text className="on-box" x={x + width / 2} y={y + height / 2}>
          <tspan fontWeight="700">{colouring.of(rising.at(-1)!.box).letter}</tspan> {tiers}
        </text>
      )}
    </g>
  );
}

/** Every stack of the deck or of the holds, bow to the right and port side up. A click opens the bay. */
export default function AbovePage(): ReactNode {
  const [frame, size] = useSize();
  const [plan, stowage, colouring] = [useShownPlan(), useShownStowage(), useColouring()];
  const call = useView((view) => view.call);
  const { ship, layout, byStack } = stowage;
  const [deck, setDeck] = useState(() => ship.stacks.some((stack) => stack.deck));
  const lifts = liftsAt(plan, call, deck);
  const grid = bayGridOf(ship);
  const bays = [...ship.bays].sort((a, b) => a.x - b.x).map(({ number }) => number);
  const width = clamp((size.width - MARGIN.left - MARGIN.right) / bays.length, 3, LARGEST.width);
  const height = clamp((size.height - MARGIN.top - MARGIN.bottom) / grid.columns, 2, LARGEST.height);
  const left = MARGIN.left + (size.width - MARGIN.left - MARGIN.right - width * bays.length) / 2;
  const top = MARGIN.top + (size.height - MARGIN.top - MARGIN.bottom - height * grid.columns) / 2;
  const liftLine = (index: number): number => top + height * grid.columns + LINE * (index + 1) - 3;
  const rows = new Map(
    ship.stacks.flatMap((each, stack) => (each.deck === deck ? [[each.row, grid.columnOf[stack]]] : [])),
  );
  return (
    <div className="bays">
      <div ref={frame} className="above">
        <svg {...size} role="img" aria-label={`${deck ? 'The deck' : 'The holds'} from above`}>
          {[...rows].map(([row, column]) => (
            <text key={row} className="scale" x={left - 5} y={top + (column + 0.5) * height}>
              {pad(row, 2)}
            </text>
          ))}
          {lifts.map(([name], index) => (
            <text key={name} className="scale" x={left - 5} y={liftLine(index)}>
              {name}
            </text>
          ))}
          {bays.map((bay, place) => {
            const x = left + place * width;
            const stacks = (layout.stacksInBay.get(bay) ?? []).filter((stack) => ship.stacks[stack].deck === deck);
            return (
              <g key={bay} data-bay={bay} onClick={() => setView({ page: 'bay', bay, cursor: undefined })}>
                <text className="bay-number" x={x + width / 2} y={top - 10}>
                  {pad(bay, 2)}
                </text>
                {stacks.map((stack) => (
                  <StackFromAbove
                    key={stack}
                    name={`Bay ${pad(bay, 2)}, row ${pad(ship.stacks[stack].row, 2)}`}
                    contents={byStack[stack]}
                    rect={{ x: x + 1, y: top + grid.columnOf[stack] * height, width: width - 2, height: height - 1 }}
                    colouring={colouring}
                  />
                ))}
                {lifts.map(([name, byBay], index) => (
                  <text key={name} className="lifts" x={x + width / 2} y={liftLine(index)}>
                    {byBay.get(bay)?.length ?? '·'}
                  </text>
                ))}
              </g>
            );
          })}
        </svg>
      </div>
      <div className="canvas-bar">
        <span className="readout">
          Bow to the right, port side up. Each stack has its top box’s letter, and its tiers.
        </span>
        <Segments
          label="Level"
          value={deck}
          options={[
            [true, 'On deck'],
            [false, 'In the holds'],
          ]}
          onChange={setDeck}
        />
      </div>
    </div>
  );
}
