import {
  useDeferredValue,
  useEffect,
  useMemo,
  useRef,
  useState,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { massOf, nameOf } from '../../model/box';
import { marksOf } from '../../model/marks';
import { sum } from '../../model/math';
import { ashoreAt, loadsAt } from '../../model/plan';
import { isLocked } from '../../model/sailed';
import type { Box } from '../../model/types';
import { tonnes, whole } from '../../model/words';
import { COMMANDS } from '../../store/commands';
import { useDrag } from '../../store/drag';
import { lockedText } from '../../store/sailed';
import { select, setView, theView, useShownPlan, useView } from '../../store/view';
import { acceptDrops, carrying, follow } from '../canvas/carry';
import { portSwatches } from '../canvas/colouring';
import { Chip } from '../parts/Chip';
import { Empty } from '../parts/Empty';
import { CommandButton } from '../parts/commands';
import { Choice, optionsOf } from '../parts/fields';
import { VirtualList } from '../parts/VirtualList';
import { groupsOf, kindText, matcher, SORTS, type Group, type Sort } from './loadGroups';

const ROW_HEIGHT = matchMedia('(pointer: coarse)').matches ? 36 : 25;

/** Dragging a row that is part of the selection takes the whole selection along. */
function carry(event: PointerEvent, boxes: readonly Box[]): void {
  const { selection } = theView();
  if (event.button === 0)
    follow(
      event,
      carrying(() => (boxes.every(({ key }) => selection.has(key)) ? [...selection] : boxes.map(({ key }) => key))),
    );
}

export function LoadList(): ReactNode {
  const plan = useDeferredValue(useShownPlan());
  const [wanted, selection] = [useView((view) => view.call), useView((view) => view.selection)];
  const call = Math.min(wanted, plan.calls.length - 1);
  const isTarget = useDrag(({ target }) => target?.kind === 'ashore');
  const [query, setQuery] = useState('');
  const [sort, setSort] = useState<Sort>('weight');
  /** The groups that are not as the first one is by default: open for it, closed for the others. */
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const anchor = useRef(0);
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => acceptDrops(panel.current!, () => ({ kind: 'ashore' })), []);

  const ashore = useMemo(() => ashoreAt(plan, call), [plan, call]);
  const groups = useMemo(() => groupsOf(ashore.filter(matcher(plan, query)), sort), [ashore, plan, query, sort]);
  const isOpen = (group: Group): boolean => (group === groups[0] || groups.length <= 3) !== toggled.has(group.id);
  const rows = groups.flatMap((group): (Group | Box)[] => (isOpen(group) ? [group, ...group.boxes] : [group]));
  const swatches = portSwatches(plan.calls);
  const { port, leftAshore } = plan.calls[call];
  const loads = loadsAt(plan, call).length;

  const choose = (
    index: number,
    { shiftKey, ctrlKey, metaKey }: { shiftKey: boolean; ctrlKey: boolean; metaKey: boolean },
  ): void => {
    const chosen = shiftKey
      ? rows.slice(Math.min(anchor.current, index), Math.max(anchor.current, index) + 1)
      : [rows[index]];
    const boxes = chosen.flatMap((row) => ('boxes' in row ? (shiftKey && isOpen(row) ? [] : row.boxes) : [row]));
    if (!shiftKey) anchor.current = index;
    select(
      boxes.map(({ key }) => key),
      ctrlKey || metaKey ? 'toggle' : 'replace',
    );
    setView({ right: 'box' });
  };

  const rowView = (row: Group | Box, index: number): ReactNode => {
    const boxes = 'boxes' in row ? row.boxes : [row];
    const swatch = swatches[boxes[0].discharge];
    const common = {
      'aria-pressed': boxes.every(({ key }) => selection.has(key)),
      onPointerDown: (event: PointerEvent) => carry(event, boxes),
      onClick: (event: MouseEvent) => choose(index, event),
    };
    if (!('boxes' in row)) {
      return (
        <button
          className="row box-row"
          title={leftAshore?.[row.key] && `Left ashore: ${leftAshore[row.key]}`}
          {...common}
        >
          <span className="mono">{nameOf(row)}</span>
          <small>{leftAshore?.[row.key] ?? [...marksOf(row), row.dg?.[0].class].join(' ')}</small>
          <span className="figure">{row.weight === null ? '? t' : tonnes(massOf(row))}</span>
        </button>
      );
    }
    const name = `${swatch.label} ${kindText(boxes[0])}`;
    return (
      <>
        <button
          className="disclose"
          aria-label={`Boxes of ${name}`}
          aria-expanded={isOpen(row)}
          onClick={() =>
            setToggled(new Set(toggled.has(row.id) ? [...toggled].filter((id) => id !== row.id) : [...toggled, row.id]))
          }
        />
        <button className="row group-row" {...common}>
          <Chip swatch={swatch} />
          <span>{name}</span>
          <small>{whole(sum(boxes, massOf))} t</small>
          <b className="figure">{boxes.length}</b>
        </button>
      </>
    );
  };

  return (
    <div ref={panel} className={`load-list${isTarget ? ' target' : ''}`}>
      <div className="toolbar">
        <input
          type="search"
          aria-label="Filter the load list"
          placeholder="Port, type or >20"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <Choice label="Sort" value={sort} options={optionsOf(SORTS)} onChange={setSort} />
      </div>
      {rows.length > 0 ? (
        <VirtualList items={rows} rowHeight={ROW_HEIGHT} label="Load list">
          {rowView}
        </VirtualList>
      ) : (
        <Empty>
          <p>
            {ashore.length
              ? 'No box ashore matches the filter.'
              : isLocked(plan, call)
                ? `${lockedText(port)}. Go on to the next call to plan.`
                : loads
                  ? `Every load at ${port} has a slot. Drag a box here to take it ashore.`
                  : `Nothing is booked at ${port}. Drop a load list on the page, or paste one from a spreadsheet.`}
          </p>
          {!loads && !isLocked(plan, call) && <CommandButton command={COMMANDS.addBoxes} />}
        </Empty>
      )}
      <footer>
        <span role="status">
          {whole(ashore.length)} of {whole(loads)} left
        </span>
        {groups.length > 0 && (
          <button className="link" onClick={() => select(groups.flatMap(({ boxes }) => boxes.map(({ key }) => key)))}>
            Select {query ? 'these' : 'all'}
          </button>
        )}
      </footer>
    </div>
  );
}
