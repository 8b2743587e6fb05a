import { wrap, type Remote } from 'comlink';

export class WorkerCrash extends Error {
  constructor() {
    super('The background worker stopped, and has been restarted. The plan is untouched.');
  }
}

interface DoorOptions<Api> {
  /** Brings a new worker up to date. */
  prepare?: (api: Remote<Api>) => void;
  onCrash?: () => void;
  /** A worker that takes longer over one question is given up for dead. */
  patienceMs?: number;
}

/** A worker that starts when it is first needed, and afresh after it has died. */
export class Door<Api> {
  private running: { worker: Worker; api: Remote<Api>; waiting: Set<(error: Error) => void> } | undefined;

  constructor(
    private readonly create: () => Worker,
    private readonly options: DoorOptions<Api> = {},
  ) {}

  private start(): NonNullable<typeof this.running> {
    const worker = this.create();
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      this.crash(worker);
    });
    this.running = { worker, api: wrap<Api>(worker), waiting: new Set() };
    this.options.prepare?.(this.running.api);
    return this.running;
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
    const { patienceMs } = this.options;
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

  /** Sends news to a running worker. One that starts later is prepared anyway. */
  tell(news: (api: Remote<Api>) => Promise<unknown>): void {
    const { running } = this;
    if (running) news(running.api).catch(() => this.crash(running.worker));
  }
}

export const newMirrorWorker = (): Worker =>
  new Worker(new URL('./mirror.worker.ts', import.meta.url), { type: 'module' });
export const newPlannerWorker = (): Worker =>
  new Worker(new URL('./planner.worker.ts', import.meta.url), { type: 'module' });
export const newFileWorker = (): Worker =>
  new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module' });
