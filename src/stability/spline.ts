type Points = readonly (readonly [angle: number, lever: number])[];

/** Degrees. Points further apart say too little of the curve between them, and are joined by straight lines. */
const WIDEST_STEP = 20;

/** The second derivatives of a cubic spline. A curve of levers is odd about the upright, so it starts without one. */
function bendsOf(points: Points): number[] {
  const last = points.length - 1;
  const bends = points.map(() => 0);
  const step = (i: number): number => points[i + 1][0] - points[i][0];
  if (last < 2 || points.some((_, i) => i < last && step(i) > WIDEST_STEP)) return bends;
  const slope = (i: number): number => (points[i + 1][1] - points[i][1]) / step(i);
  const carried = [0];
  for (let i = 1; i < last; i++) {
    // The last piece keeps the bend that it starts with.
    const pivot = 2 * (step(i - 1) + step(i)) + (i === last - 1 ? step(i) : 0) - step(i - 1) * carried[i - 1];
    carried[i] = step(i) / pivot;
    bends[i] = (6 * (slope(i) - slope(i - 1)) - step(i - 1) * bends[i - 1]) / pivot;
  }
  bends[last] = bends[last - 1];
  for (let i = last - 2; i > 0; i--) bends[i] -= carried[i] * bends[i + 1];
  return bends;
}

/** The lever at each whole degree, on a smooth curve through points that start at 0°. */
export function byDegree(points: Points): number[] {
  const bends = bendsOf(points);
  const levers: number[] = [];
  for (let i = 1; i < points.length; i++) {
    const [from, low] = points[i - 1];
    const [to, high] = points[i];
    while (levers.length <= to) {
      const on = (levers.length - from) / (to - from);
      const off = 1 - on;
      const bow = (off * off * off - off) * bends[i - 1] + (on * on * on - on) * bends[i];
      levers.push(off * low + on * high + (bow * (to - from) * (to - from)) / 6);
    }
  }
  return levers;
}
