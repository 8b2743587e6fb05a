#!/usr/bin/env node
import { isMainThread } from 'node:worker_threads';
import { runProgram } from './program';
import { serveChain } from './threads';

// The search's threads run this same file.
if (isMainThread) process.exitCode = await runProgram(process.argv, new URL(import.meta.url));
else serveChain();
