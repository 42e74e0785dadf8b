import { Command } from 'commander';
import type { Explanation } from '../live/explainUrl';
import { connectToServer } from './connectToServer';
import { collect, dataOption } from './options';

interface Options {
  data: string;
  json?: boolean;
  user?: string;
  group?: string[];
  language?: string[];
}

const query = `query ($url: String!, $user: String, $group: [String!], $language: [String!]) {
  explainUrl(url: $url, username: $user, groups: $group, languages: $language)
}`;

function inWords({ steps, status, location }: Explanation): string {
  return [...steps, `The status is ${status}${location ? `, to ${location}` : '.'}`].join('\n');
}

export const explainCommand = new Command('explain')
  .description('show how a live URL resolves')
  .argument('<url>')
  .option('--json', 'print one JSON object')
  .option('--user <username>', 'for this user, signed in')
  .option('--group <name>', 'for a signed-in member of this group (repeatable)', collect)
  .option('--language <tag>', 'for a browser that asks for this language (repeatable)', collect)
  .addOption(dataOption())
  .action(async (url: string, { data, json, ...visitor }: Options) => {
    const server = await connectToServer(data);
    const { explainUrl: explanation } = await server.graphql<{ explainUrl: Explanation }>(query, {
      url,
      ...visitor,
    });
    console.log(json ? JSON.stringify(explanation) : inWords(explanation));
  });
