import { Command } from 'commander';
import { productVersion } from '../platform/productFiles';
import { backupCommand, restoreCommand } from './backupCommands';
import { designCommand } from './design/designCommand';
import { explainCommand } from './explainCommand';
import { exportCommand } from './exportCommand';
import { importCommand } from './importCommand';
import { localizationCommand } from './localizationCommand';
import { namesCommand } from './namesCommand';
import { piletCommand } from './pilet/piletCommand';
import { resetPasswordCommand } from './resetPasswordCommand';
import { runProgram } from './runProgram';
import { startCommand } from './startCommand';
import { memoryCommand } from './translations/memoryCommand';
import { translationsCommand } from './translations/translationsCommand';

const program = new Command('waystation')
  .description('A self-hosted portal for running multilingual websites.')
  .version(productVersion);

for (const command of [
  startCommand,
  importCommand,
  exportCommand,
  backupCommand,
  restoreCommand,
  designCommand,
  explainCommand,
  translationsCommand,
  memoryCommand,
  localizationCommand,
  namesCommand,
  piletCommand,
  resetPasswordCommand,
]) {
  program.addCommand(command);
}

await runProgram(program);
