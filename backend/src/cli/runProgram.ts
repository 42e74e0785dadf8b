import { CommanderError, type Command } from 'commander';
import { WaystationError } from '../platform/errors';

/** 0 for success, 1 for failure, 2 for wrong usage. */
function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  // A system error names its file and cause. Anything else is a fault, and its stack is of use.
  const isExpected =
    error instanceof WaystationError || (error instanceof Error && 'syscall' in error);
  console.error(isExpected ? error.message : error);
  return 1;
}

export async function runProgram(program: Command): Promise<void> {
  process.exitCode = await program.parseAsync().then(() => 0, report);
}
