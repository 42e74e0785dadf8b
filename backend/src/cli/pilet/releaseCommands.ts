import { Command, InvalidArgumentError, Option } from 'commander';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { connectToServer, type ServerClient } from '../connectToServer';
import { collect, dataOption } from '../options';
import { describePilet, piletFields, type ListedPilet } from './describePilet';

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

export const listCommand = new Command('list')
  .description('list the pilets, and who gets which version')
  .option('--all', 'with the versions that were replaced or withdrawn')
  .option('--json', 'print one JSON array, with all versions')
  .addOption(dataOption())
  .action(async ({ data, all, json }: { data: string; all?: boolean; json?: boolean }) => {
    const pilets = await listPilets(await connectToServer(data));
    if (json) console.log(JSON.stringify(pilets));
    else for (const pilet of pilets) console.log(describePilet(pilet, { all }));
  });

interface ReleaseOptions {
  data: string;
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
  const group = groups.items.find((candidate) => candidate.name === name);
  if (group) return group.id;
  throw new WaystationError('NOT_FOUND', `There is no group ${quoted(name)}.`);
}

export const releaseCommand: Command = new Command('release')
  .description('release a version of a pilet to some people, or to all')
  .argument('<name>')
  .argument('<version>')
  .addOption(new Option('--me', "to the token's owner").conflicts(['group', 'percent', 'everyone']))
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
  .addOption(dataOption())
  .action(async (name: string, version: string, options: ReleaseOptions) => {
    const { data, me, group, percent, everyone } = options;
    const chosen = { ME: me, GROUPS: group, PERCENTAGE: percent, EVERYONE: everyone };
    const [audience] =
      Object.entries(chosen).find(([, value]) => value) ??
      releaseCommand.error('error: say to whom, with --me, --group, --percent or --everyone');
    const server = await connectToServer(data);
    const groupIds = await Promise.all((group ?? []).map((name) => findGroupId(server, name)));
    const { releasePilet } = await server.graphql<{ releasePilet: ListedPilet }>(
      `mutation ($input: ReleasePiletInput!) { releasePilet(input: $input) { ${piletFields} } }`,
      { input: { name, version, audience, groupIds, percentage: percent } },
    );
    console.error(describePilet(releasePilet));
  });

export const rollbackCommand = new Command('rollback')
  .description('withdraw a partly released version, or else return everyone to the one before')
  .argument('<name>')
  .addOption(dataOption())
  .action(async (name: string, { data }: { data: string }) => {
    const server = await connectToServer(data);
    const { rollBackPilet } = await server.graphql<{
      rollBackPilet: { from: string; to: string | null };
    }>('mutation ($name: String!) { rollBackPilet(name: $name) { from to } }', { name });
    const { from, to } = rollBackPilet;
    console.error(
      `Withdrew ${name} ${from}. ${to ? `Everyone gets ${to}.` : 'Nobody gets it now.'}`,
    );
  });
