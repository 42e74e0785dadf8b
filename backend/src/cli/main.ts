import { Command, CommanderError } from 'commander';
import { WaystationError } from '../platform/errors';
import { productVersion } from '../platform/productFiles';
import { designCommand } from './design/designCommand';
import { explainCommand } from './explainCommand';
import { importCommand } from './importCommand';
import { localizationCommand } from './localizationCommand';
import { namesCommand } from './namesCommand';
import { piletCommand } from './pilet/piletCommand';
import { resetPasswordCommand } from './resetPasswordCommand';
import { startCommand } from './startCommand';

const program = new Command('waystation')
  .description('A self-hosted portal for running multilingual websites.')
  .version(productVersion)
  .exitOverride();

for (const command of [
  startCommand,
  importCommand,
  explainCommand,
  localizationCommand,
  namesCommand,
  piletCommand,
  resetPasswordCommand,
]) {
  program.addCommand(command.exitOverride());
}

program.addCommand(designCommand);

/** 0 for success, 1 for failure, 2 for wrong usage. */
function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  // A system error names its file and cause. Anything else is a fault, and its stack is of use.
  const isExpected =
    error instanceof WaystationError || (error instanceof Error && 'syscall' in error);
  console.error(isExpected ? error.message : error);
  return 1;
}

process.exitCode = await program.parseAsync().then(() => 0, report);
