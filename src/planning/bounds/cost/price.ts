/** How far each sort of price moves in a round, against the search's step. */
export const STRIDES = { lot: 0.3, weight: 0.05, height: 2, hull: 0.03 };

/** How much of the past is kept in the mean excess, and in its mean square. */
const [DRIFT_MEMORY, SPREAD_MEMORY] = [0.5, 0.9];

/** The price of a limit. It rises while the limit is exceeded, by steps that do not depend on the limit's units. */
export class Price {
  value = 0;
  private drift = 0;
  private spread = 0;

  constructor(private readonly stride: number) {}

  follow(excess: number, step: number): void {
    this.drift = DRIFT_MEMORY * this.drift + (1 - DRIFT_MEMORY) * excess;
    this.spread = SPREAD_MEMORY * this.spread + (1 - SPREAD_MEMORY) * excess * excess;
    if (this.spread) this.value = Math.max(0, this.value + (step * this.stride * this.drift) / Math.sqrt(this.spread));
  }
}
