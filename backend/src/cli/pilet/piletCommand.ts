import { Command } from 'commander';
import { connectToServer } from '../connectToServer';
import { dataOption } from '../options';
import { newCommand } from './newCommand';
import { releaseCommands, type Connect } from './releaseCommands';
import { settingCommands } from './settingCommands';

const connect: Connect = (command) => connectToServer(command.getOptionValue('data'));

export const piletCommand = new Command('pilet')
  .description('work on front-end plugins')
  .addCommand(newCommand);

for (const command of [...releaseCommands(connect), ...settingCommands(connect)])
  piletCommand.addCommand(command.addOption(dataOption()));
