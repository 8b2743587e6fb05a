/** Tells long work when to give up: at a deadline, or soon after the user has asked to stop. */
export class Clock {
  /** Without a deadline, time plays no part until a stop. */
  constructor(private deadline = Infinity) {}

  /** Whether the deadline passed more than `graceMs` ago. Steps that matter more are given longer. */
  isOver(graceMs = 0): boolean {
    return this.deadline !== Infinity && Date.now() >= this.deadline + graceMs;
  }

  stop(): void {
    this.deadline = Math.min(this.deadline, Date.now());
  }
}
