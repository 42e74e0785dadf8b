import { getSystemErrorMap } from 'node:util';
import { CommanderError, type Command } from 'commander';
import { WaystationError } from '../platform/errors';

const lingerMs = 1000;

/** Nothing for a fault, whose stack is of use. */
export function describeFailure(error: unknown): string | undefined {
  if (error instanceof WaystationError) return error.message;
  if (!(error instanceof Error && 'syscall' in error)) return undefined;
  const { code, errno = 0, path, message } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return `${path ?? 'That'} is a folder, and a file is needed.`;
  const [, cause] = getSystemErrorMap().get(errno) ?? [];
  return path && cause ? `${path}: ${cause}.` : message;
}

/** 0 for success, 1 for failure, 2 for wrong usage. */
function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  console.error(describeFailure(error) ?? error);
  // pg leaves its socket open when signing in fails on our side, for as long as the server waits.
  setTimeout(() => process.exit(), lingerMs).unref();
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
