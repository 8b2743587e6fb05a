import type { ReactNode } from 'react';
import { maxOf, minOf } from '../../model/math';
import { fixed, whole } from '../../model/words';
import { useSize } from '../canvas/useSize';

type Points = readonly (readonly [number, number])[];
type Scale = (point: readonly [number, number]) => { x: number; y: number };

interface Props {
  title: string;
  points: Points;
  /** Drawn in dashes. */
  limits?: readonly Points[];
  /** Labels along the bottom, each at its x. */
  ticks: readonly (readonly [number, string])[];
  /** More points that must be within the frame. */
  extent?: Points;
  bars?: boolean;
  fromZero?: boolean;
  children?: (at: Scale) => ReactNode;
}

const MARGIN = { left: 54, right: 22, top: 8, bottom: 20 };

export function Plot({
  title,
  points,
  limits = [],
  ticks,
  extent = [],
  bars,
  fromZero = true,
  children,
}: Props): ReactNode {
  const [frame, { width, height }] = useSize();
  const all = [points, ...limits, extent].flat();
  const [low, top] = [
    minOf(all, ([, y]) => y, fromZero ? 0 : Infinity),
    maxOf(all, ([, y]) => y, fromZero ? 0 : -Infinity),
  ];
  const high = top > low ? top : low + (fromZero ? 1 : 0.001);
  const [first, last] = [minOf(all, ([x]) => x) - (bars ? 0.5 : 0), maxOf(all, ([x]) => x) + (bars ? 0.5 : 0)];
  const at: Scale = ([x, y]) => ({
    x: MARGIN.left + (last > first ? (x - first) / (last - first) : 0.5) * (width - MARGIN.left - MARGIN.right),
    y: MARGIN.top + ((high - y) / (high - low)) * (height - MARGIN.top - MARGIN.bottom),
  });
  const path = (line: Points): string => line.map((point) => `${at(point).x},${at(point).y}`).join(' ');
  const figure = (value: number): string => {
    // The margin has no room for seven digits.
    if (Math.abs(value) >= 1e6) return `${fixed(value / 1e6, 2)} M`;
    return high - low >= 20 || bars ? whole(value) : fixed(value, high - low < 0.2 ? 3 : 2);
  };
  const clearOfEnds = (value: number): boolean => Math.min(value - low, high - value) > 0.12 * (high - low);
  const every = Math.ceil(
    (ticks.length * (8 + 7 * maxOf(ticks, ([, label]) => label.length, 1))) / Math.max(1, width - MARGIN.left),
  );
  const barWidth = Math.min(36, (0.6 * (width - MARGIN.left)) / points.length);
  return (
    <figure className="plot">
      <figcaption>{title}</figcaption>
      <div ref={frame}>
        {width > 0 && all.length > 0 && (
          <svg width={width} height={height} role={children ? 'group' : 'img'} aria-label={title}>
            {[low, high, ...(clearOfEnds(0) ? [0] : [])].map((value) => (
              <g key={value}>
                <line
                  className="rule"
                  x1={MARGIN.left}
                  x2={width - MARGIN.right}
                  y1={at([first, value]).y}
                  y2={at([first, value]).y}
                />
                <text x={MARGIN.left - 6} y={at([first, value]).y + 4} textAnchor="end">
                  {figure(value)}
                </text>
              </g>
            ))}
            {ticks.map(
              ([x, label], index) =>
                index % every === 0 && (
                  <text key={index} x={at([x, 0]).x} y={height - 5} textAnchor="middle">
                    {label}
                  </text>
                ),
            )}
            {limits.map((line, index) => (
              <polyline key={index} className="limit" points={path(line)} />
            ))}
            {bars ? (
              points.map((point) => (
                <rect
                  key={point[0]}
                  className="bar"
                  x={at(point).x - barWidth / 2}
                  y={at(point).y}
                  width={barWidth}
                  height={at([0, 0]).y - at(point).y}
                />
              ))
            ) : (
              <polyline className="curve" points={path(points)} />
            )}
            {children?.(at)}
          </svg>
        )}
      </div>
    </figure>
  );
}
