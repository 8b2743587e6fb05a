/** The deadline for a step that has this share of the time left. One that has passed does not move. */
export const partDeadline = (deadline: number, share: number): number =>
  deadline - (1 - share) * Math.max(0, deadline - Date.now());

/** Tells long work when to give up: at a deadline, or soon after the user has asked to stop. */
export class Clock {
  /** Without a deadline, time plays no part until a stop. */
  constructor(private deadline = Infinity) {}

  /** Whether the deadline passed more than `graceMs` ago. Steps that matter more are given longer. */
  isOver(graceMs = 0): boolean {
    return this.deadline !== Infinity && Date.now() >= this.deadline + graceMs;
  }

  /** When a step that must be done has to end: at the deadline, but not before it has had `leastMs`. */
  allowing(leastMs: number): number | undefined {
    return this.deadline === Infinity ? undefined : Math.max(this.deadline, Date.now() + leastMs);
  }

  /** A clock that runs out so much later than this one now would. */
  extended(graceMs: number): Clock {
    return new Clock(this.deadline + graceMs);
  }

  /** A clock that runs out after this share of the time that is left. */
  share(share: number): Clock {
    return new Clock(this.deadline === Infinity ? Infinity : partDeadline(this.deadline, share));
  }

  stop(withinMs = 0): void {
    this.deadline = Math.min(this.deadline, Date.now() + withinMs);
  }
}
