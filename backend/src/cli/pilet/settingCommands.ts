import { Command, InvalidArgumentError } from 'commander';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import type { ServerClient } from '../connectToServer';
import { describePilet, piletFields, type ListedPilet } from './describePilet';
import type { Connect } from './releaseCommands';

async function update(server: ServerClient, input: object): Promise<void> {
  const { updatePilet } = await server.graphql<{ updatePilet: ListedPilet }>(
    `mutation ($input: UpdatePiletInput!) { updatePilet(input: $input) { ${piletFields} } }`,
    { input },
  );
  console.error(describePilet(updatePilet));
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

const configCommand = (connect: Connect): Command =>
  new Command('config')
    .description("print a pilet's config, or replace it")
    .argument('<name>')
    .argument('[json]', 'the new config, as a JSON object', parseConfig)
    .action(async (name: string, config: object | undefined, _options, command: Command) => {
      const server = await connect(command);
      if (config) return update(server, { name, config });
      const { pilet } = await server.graphql<{ pilet: { config: object } | null }>(
        'query ($name: String) { pilet(name: $name) { config } }',
        { name },
      );
      if (!pilet) throw new WaystationError('NOT_FOUND', `There is no pilet ${quoted(name)}.`);
      console.log(JSON.stringify(pilet.config, undefined, 2));
    });

export function settingCommands(connect: Connect): Command[] {
  const switchCommand = (verb: string, description: string, edits: object): Command =>
    new Command(verb)
      .description(description)
      .argument('<name>')
      .action(async (name: string, _options, command: Command) =>
        update(await connect(command), { name, ...edits }),
      );

  return [
    switchCommand('disable', 'take a pilet out of the portal', { isDisabled: true }),
    switchCommand('enable', 'put a disabled pilet back', { isDisabled: false }),
    switchCommand('pin', 'keep a pilet as it is, through publishing and upgrades', {
      isPinned: true,
    }),
    switchCommand('unpin', 'let a pinned pilet change again', { isPinned: false }),
    configCommand(connect),
  ];
}
