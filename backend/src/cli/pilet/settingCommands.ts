import { Command, InvalidArgumentError } from 'commander';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { connectToServer } from '../connectToServer';
import { dataOption } from '../options';
import { describePilet, piletFields, type ListedPilet } from './describePilet';

async function update(dataFolder: string, input: object): Promise<void> {
  const server = await connectToServer(dataFolder);
  const { updatePilet } = await server.graphql<{ updatePilet: ListedPilet }>(
    `mutation ($input: UpdatePiletInput!) { updatePilet(input: $input) { ${piletFields} } }`,
    { input },
  );
  console.error(describePilet(updatePilet));
}

function switchCommand(verb: string, description: string, edits: object): Command {
  return new Command(verb)
    .description(description)
    .argument('<name>')
    .addOption(dataOption())
    .action((name: string, { data }: { data: string }) => update(data, { name, ...edits }));
}

function parseConfig(text: string): object {
  try {
    const config: unknown = JSON.parse(text);
    if (config instanceof Object && !Array.isArray(config)) return config;
  } catch (error) {
    throw new InvalidArgumentError(`${(error as Error).message}.`);
  }
  throw new InvalidArgumentError('A config is a JSON object, such as {"pageSize": 20}.');
}

const configCommand = new Command('config')
  .description("print a pilet's config, or replace it")
  .argument('<name>')
  .argument('[json]', 'the new config, as a JSON object', parseConfig)
  .addOption(dataOption())
  .action(async (name: string, config: object | undefined, { data }: { data: string }) => {
    if (config) return update(data, { name, config });
    const server = await connectToServer(data);
    const { pilet } = await server.graphql<{ pilet: { config: object } | null }>(
      'query ($name: String) { pilet(name: $name) { config } }',
      { name },
    );
    if (!pilet) throw new WaystationError('NOT_FOUND', `There is no pilet ${quoted(name)}.`);
    console.log(JSON.stringify(pilet.config, undefined, 2));
  });

export const settingCommands = [
  switchCommand('disable', 'take a pilet out of the portal', { isDisabled: true }),
  switchCommand('enable', 'put a disabled pilet back', { isDisabled: false }),
  switchCommand('pin', 'keep a pilet as it is, through publishing and upgrades', {
    isPinned: true,
  }),
  switchCommand('unpin', 'let a pinned pilet change again', { isPinned: false }),
  configCommand,
];
