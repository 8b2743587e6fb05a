import { wrap, type Remote } from 'comlink';

export class WorkerCrash extends Error {
  constructor() {
    super('The background worker stopped, and has been restarted. The plan is untouched.');
  }
}

interface RestartOptions<Api> {
  /** Brings a worker up to date that is new, or has fallen behind. */
  prepare?: (api: Remote<Api>) => void;
  onCrash?: () => void;
  /** A worker that takes longer over one question is given up for dead. */
  patienceMs?: number;
}

/** A worker that starts when it is first needed, and afresh after it has died. */
export class RestartingWorker<Api> {
  private running: { worker: Worker; api: Remote<Api>; waiting: Set<(error: Error) => void> } | undefined;
  private behind = true;

  constructor(
    private readonly create: () => Worker,
    private readonly options: RestartOptions<Api> = {},
  ) {}

  private start(): NonNullable<typeof this.running> {
    const worker = this.create();
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.crash(worker);
    });
    this.behind = true;
    return (this.running = { worker, api: wrap<Api>(worker), waiting: new Set() });
  }

  /** Starts the worker ahead of its first question. */
  warm(): void {
    if (!this.running) this.start();
  }

  private crash(worker: Worker): void {
    if (this.running?.worker !== worker) return;
    const { waiting } = this.running;
    this.running = undefined;
    worker.terminate();
    for (const reject of waiting) reject(new WorkerCrash());
    this.options.onCrash?.();
  }

  /** Ends a worker that does not answer. */
  kill(): void {
    if (this.running) this.crash(this.running.worker);
  }

  ask<Answer>(question: (api: Remote<Api>) => Promise<Answer>): Promise<Answer> {
    const { worker, api, waiting } = this.running ?? this.start();
    const { patienceMs, prepare } = this.options;
    if (this.behind) prepare?.(api);
    this.behind = false;
    return new Promise((resolve, reject) => {
      const timer = patienceMs && setTimeout(() => this.crash(worker), patienceMs);
      waiting.add(reject);
      question(api)
        .then(resolve, reject)
        .finally(() => {
          clearTimeout(timer);
          waiting.delete(reject);
        });
    });
  }

  /** For news too big to send now: the worker is prepared afresh before the next question. */
  leaveBehind(): void {
    this.behind = true;
  }

  /** Sends news to a worker that is up to date. Any other is prepared anyway. */
  tell(news: (api: Remote<Api>) => Promise<unknown>): void {
    const { running } = this;
    if (running && !this.behind) news(running.api).catch(() => this.crash(running.worker));
  }
}

export const newMirrorWorker = (): Worker =>
  new Worker(new URL('./mirror.worker.ts', import.meta.url), { type: 'module' });
export const newPlannerWorker = (): Worker =>
  new Worker(new URL('./planner.worker.ts', import.meta.url), { type: 'module' });
export const newFileWorker = (): Worker =>
  new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' });
