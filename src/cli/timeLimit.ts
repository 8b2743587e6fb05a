import { runInNewContext } from 'node:vm';
import type { Guard } from '../formats/table/grid';

/** Ends a parser that a damaged workbook has sent round in circles. A timer could not: the parser never yields. */
export const timeLimit =
  (seconds: number): Guard =>
  (work) => {
    try {
      return runInNewContext('work()', { work }, { timeout: seconds * 1000 });
    } catch (error) {
      const isLate = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      throw isLate ? new Error(`it was not read in ${seconds} s, and is probably damaged`) : error;
    }
  };
