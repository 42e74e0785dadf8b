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

/** Commander would exit by itself, with 1 for wrong usage. A command that is added inherits no setting. */
export function keepFromExiting(command: Command): void {
  command.exitOverride().commands.forEach(keepFromExiting);
}

export async function runProgram(program: Command): Promise<void> {
  keepFromExiting(program);
  process.exitCode = await program.parseAsync().then(() => 0, report);
}
