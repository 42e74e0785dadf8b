import { Command } from 'commander';
import { newCommand } from './newCommand';
import { listCommand, releaseCommand, rollbackCommand } from './releaseCommands';
import { settingCommands } from './settingCommands';

export const piletCommand = new Command('pilet').description('work on front-end plugins');

for (const command of [
  newCommand,
  listCommand,
  releaseCommand,
  rollbackCommand,
  ...settingCommands,
]) {
  piletCommand.addCommand(command);
}
