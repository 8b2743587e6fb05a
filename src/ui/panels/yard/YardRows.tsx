import type { ReactNode } from 'react';
import { massOf, nameOf } from '../../../model/box';
import { groupBy, maxOf, range } from '../../../model/math';
import type { Stowed } from '../../../model/stackContents';
import { counted, fixed } from '../../../model/words';
import { select, useView } from '../../../store/view';
import { useColouring } from '../../canvas/colouring';

const CELL = { width: 19, height: 13 };

/** Each yard row from the side, quay to the left. A box shows its turn in the order of loading. */
export function YardRows({ loads }: { loads: Stowed[] }): ReactNode {
  const [colouring, selection] = [useColouring(), useView((view) => view.selection)];
  const rows = [
    ...groupBy(
      loads.filter(({ box }) => box.yard),
      ({ box }) => box.yard!.row,
    ),
  ].sort(([a], [b]) => a.localeCompare(b));
  return rows.map(([name, boxes]) => {
    const [slots, tiers] = [
      maxOf(boxes, ({ box }) => box.yard!.slot, 12),
      maxOf(boxes, ({ box }) => box.yard!.tier, 3),
    ];
    return (
      <svg
        key={name}
        className="yard-row"
        viewBox={`0 0 ${34 + slots * CELL.width} ${tiers * CELL.height + 6}`}
        role="img"
        aria-label={`Yard row ${name}: ${counted(boxes.length, 'box')} for this bay`}
      >
        <text x={0} y={tiers * CELL.height - 2}>
          {name}
        </text>
        {range(slots).map((slot) => (
          <line
            key={slot}
            className="rule"
            x1={34 + slot * CELL.width}
            x2={32 + (slot + 1) * CELL.width}
            y1={tiers * CELL.height + 1}
            y2={tiers * CELL.height + 1}
          />
        ))}
        {/* What they stand on is for other bays. */}
        {boxes.map(({ box: { key, yard } }) => (
          <rect
            key={key}
            className="other"
            x={34 + (yard!.slot - 1) * CELL.width}
            y={(tiers - yard!.tier + 1) * CELL.height}
            width={CELL.width - 1.5}
            height={Math.max(0, (yard!.tier - 1) * CELL.height - 1)}
          />
        ))}
        {boxes.map((stowed) => {
          const { box } = stowed;
          const [x, y] = [34 + (box.yard!.slot - 1) * CELL.width, (tiers - box.yard!.tier) * CELL.height];
          return (
            <g key={box.key} onClick={() => select([box.key])}>
              <title>{`${nameOf(box)}, ${fixed(massOf(box), 1)} t, to ${stowed.slot.code}`}</title>
              <rect
                className={selection.has(box.key) ? 'chosen' : ''}
                x={x}
                y={y}
                width={CELL.width - 1.5}
                height={CELL.height - 1}
                fill={colouring.of(box).colour}
              />
              <text className="ink" x={x + CELL.width / 2 - 1} y={y + 9.5} textAnchor="middle">
                {loads.indexOf(stowed) + 1}
              </text>
            </g>
          );
        })}
      </svg>
    );
  });
}
