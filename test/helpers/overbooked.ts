import { range } from '../../src/model/math';

const CLASSES = ['3', '8', '9', '5.1', '2.1', '4.1', '6.1', '4.3', '2.2', '5.2'];

const withBoxes = (plan, boxes) => ({ ...plan, boxes: Object.fromEntries(boxes.map((box) => [box.key, box])) });

/** The plan with each load booked so many times over. */
export const overbooked = (plan, times) =>
  withBoxes(
    plan,
    Object.values(plan.boxes).flatMap((box) =>
      range(box.load === null ? 1 : times).map((copy) =>
        copy ? { ...box, key: `${box.key}-${copy}`, number: undefined } : box,
      ),
    ),
  );

/** The plan with dangerous goods of ten classes in every second load. */
export const dangerous = (plan) =>
  withBoxes(
    plan,
    Object.values(plan.boxes).map((box, index) =>
      box.load === null || index % 2 ? box : { ...box, dg: [{ class: CLASSES[(index / 2) % CLASSES.length] }] },
    ),
  );
