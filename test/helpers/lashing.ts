/** Round figures, for forces that can be worked by hand. */
export const LASHING = {
  gm: 2,
  rollAngle: 30,
  rollPeriod: 10,
  rollCentre: 0,
  lashedHeight: 0,
  maxRacking: 150,
  maxCorner: 848,
};
