import { Command, InvalidArgumentError, Option } from 'commander';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import type { ServerClient } from '../connectToServer';
import { collect } from '../options';
import { describePilet, piletFields, type ListedPilet } from './describePilet';

/** Finds the portal. `waystation` and a plugin team's `waystation-pilet` each have their way. */
export type Connect = (command: Command) => Promise<ServerClient>;

const pageSize = 200;

async function listPilets(server: ServerClient, offset = 0): Promise<ListedPilet[]> {
  const { pilets } = await server.graphql<{ pilets: { items: ListedPilet[] } }>(
    `query ($offset: Int) { pilets(offset: $offset, limit: ${pageSize}) { items { ${piletFields} } } }`,
    { offset },
  );
  const isLast = pilets.items.length < pageSize;
  return isLast
    ? pilets.items
    : [...pilets.items, ...(await listPilets(server, offset + pageSize))];
}

const listCommand = (connect: Connect): Command =>
  new Command('list')
    .description('list the pilets, and who gets which version')
    .option('--all', 'with the versions that were replaced or withdrawn')
    .option('--json', 'print one JSON array, with all versions')
    .action(async ({ all, json }: { all?: boolean; json?: boolean }, command: Command) => {
      const pilets = await listPilets(await connect(command));
      if (json) console.log(JSON.stringify(pilets));
      else for (const pilet of pilets) console.log(describePilet(pilet, { all }));
    });

interface ReleaseOptions {
  me?: boolean;
  group?: string[];
  percent?: number;
  everyone?: boolean;
}

function parsePercent(text: string): number {
  if (/^([1-9]\d?|100)%?$/.test(text)) return parseInt(text);
  throw new InvalidArgumentError('A percentage is a whole number from 1 to 100.');
}

async function findGroupId(server: ServerClient, name: string): Promise<string> {
  const { groups } = await server.graphql<{ groups: { items: { id: string; name: string }[] } }>(
    `query ($name: String) { groups(filter: { search: $name }, limit: ${pageSize}) { items { id name } } }`,
    { name },
  );
  const alike = groups.items.filter((other) => other.name.toLowerCase() === name.toLowerCase());
  const group = alike.length > 1 ? alike.find((other) => other.name === name) : alike[0];
  if (group) return group.id;
  throw new WaystationError('NOT_FOUND', `There is no group ${quoted(name)}.`);
}

const releaseCommand = (connect: Connect): Command =>
  new Command('release')
    .description('release a version of a pilet to some people, or to all')
    .argument('<name>')
    .argument('<version>')
    .addOption(
      new Option('--me', "to the token's owner").conflicts(['group', 'percent', 'everyone']),
    )
    .addOption(
      new Option('--group <name>', 'to the members of this group (repeatable)')
        .argParser(collect)
        .conflicts(['percent', 'everyone']),
    )
    .addOption(
      new Option('--percent <number>', 'to a stable share of all people')
        .argParser(parsePercent)
        .conflicts('everyone'),
    )
    .option('--everyone', 'to all')
    .action(async (name: string, version: string, options: ReleaseOptions, command: Command) => {
      const { me, group, percent, everyone } = options;
      const chosen = { ME: me, GROUPS: group, PERCENTAGE: percent, EVERYONE: everyone };
      const [audience] =
        Object.entries(chosen).find(([, value]) => value) ??
        command.error('error: say to whom, with --me, --group, --percent or --everyone');
      const server = await connect(command);
      const groupIds = await Promise.all((group ?? []).map((name) => findGroupId(server, name)));
      const { releasePilet } = await server.graphql<{ releasePilet: ListedPilet }>(
        `mutation ($input: ReleasePiletInput!) { releasePilet(input: $input) { ${piletFields} } }`,
        { input: { name, version, audience, groupIds, percentage: percent } },
      );
      console.error(describePilet(releasePilet));
    });

const rollbackCommand = (connect: Connect): Command =>
  new Command('rollback')
    .description('withdraw a partly released version, or else return everyone to the one before')
    .argument('<name>')
    .action(async (name: string, _options, command: Command) => {
      const server = await connect(command);
      const { rollBackPilet } = await server.graphql<{
        rollBackPilet: { from: string; to: string | null };
      }>('mutation ($name: String!) { rollBackPilet(name: $name) { from to } }', { name });
      const { from, to } = rollBackPilet;
      console.error(
        `Withdrew ${name} ${from}. ${to ? `Everyone gets ${to}.` : 'Nobody gets it now.'}`,
      );
    });

export function releaseCommands(connect: Connect): Command[] {
  return [listCommand(connect), releaseCommand(connect), rollbackCommand(connect)];
}
