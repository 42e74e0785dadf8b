// The command `waystation-pilet`, which plugin teams get in the tarball of @waystation/shell.
import { Command } from 'commander';
import { WaystationError } from '../../platform/errors';
import { clientOf, type ServerClient } from '../connectToServer';
import { parsePort } from '../options';
import { runProgram } from '../runProgram';
import { adoptKit, fetchKit, portalOf, readPiletPackage } from './kit';
import { newCommand } from './newCommand';
import { releaseCommands } from './releaseCommands';
import { settingCommands } from './settingCommands';
import { startDevServer } from './startDevServer';
import { watchBuild } from './watchBuild';

const program = new Command('waystation-pilet')
  .description('Works on a pilet for the Waystation portal.')
  .addCommand(newCommand);

program
  .command('start')
  .description('show the portal with this pilet in it, and reload when a file changes')
  .option('--port <port>', 'the port, on loopback', parsePort, 1234)
  .action(async ({ port }: { port: number }) => {
    const portal = portalOf(await readPiletPackage('.'));
    const output = 'node_modules/.cache/waystation-pilet';
    const server = await startDevServer({ folder: '.', output, portal, port });
    console.error(`Open ${server.url} for ${portal} with your pilet in it.`);
    await watchBuild(output, server.reload).finally(server.stop);
  });

program
  .command('upgrade')
  .description("fetch the portal's present packages")
  .action(async () => {
    const pilet = await readPiletPackage('.');
    await adoptKit('.', await fetchKit(portalOf(pilet)), pilet);
    console.error(`package.json now names the packages of ${portalOf(pilet)}.`);
  });

async function connect(): Promise<ServerClient> {
  const token = process.env.WAYSTATION_TOKEN;
  if (token) return clientOf({ url: portalOf(await readPiletPackage('.')), token });
  const message = 'WAYSTATION_TOKEN is not set. Make a publishing token in the portal.';
  throw new WaystationError('UNAUTHENTICATED', message);
}

for (const command of [...releaseCommands(connect), ...settingCommands(connect)])
  program.addCommand(command);

await runProgram(program);
