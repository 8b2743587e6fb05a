import { parentPort, Worker } from 'node:worker_threads';
import { expose, wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { range } from '../model/math';
import { localChain, type Chain, type Threads } from '../planning/run/threads';

export function serveChain(): void {
  expose(localChain(), nodeEndpoint(parentPort!));
}

/** Runs some work with threads besides this one. `script` must call `serveChain` in them. */
export async function withThreads<T>(script: URL, count: number, work: (threads: Threads) => Promise<T>): Promise<T> {
  const workers = range(count - 1).map(() => new Worker(script));
  try {
    return await work(workers.map((worker) => wrap<Chain>(nodeEndpoint(worker))));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
