/** The plan with all of its first departure's cargo ashore at the first call, and the ship empty. */
export function fromEmpty(plan) {
  const boxes = Object.values(plan.boxes).map(({ origin: _origin, ...box }) => ({ ...box, load: box.load ?? 0 }));
  return {
    ...plan,
    boxes: Object.fromEntries(boxes.map((box) => [box.key, box])),
    arrival: { ...plan.arrival, stow: {} },
    calls: plan.calls.map(({ port }) => ({ port, moves: {} })),
    blocked: [],
  };
}
