import { parentPort, Worker } from 'node:worker_threads';
import { expose, wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { range } from '../model/math';
import { localChain, type Chain, type Crew } from '../planning/run/threads';

export function serveChain(): void {
  expose(localChain(), nodeEndpoint(parentPort!));
}

/** Runs some work with a crew of threads besides this one. `script` must call `serveChain` in them. */
export async function withCrew<T>(script: URL, threads: number, work: (crew: Crew) => Promise<T>): Promise<T> {
  const workers = range(threads - 1).map(() => new Worker(script));
  try {
    return await work(workers.map((worker) => wrap<Chain>(nodeEndpoint(worker))));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
