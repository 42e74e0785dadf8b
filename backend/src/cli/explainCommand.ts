import { Command } from 'commander';
import { connectToServer } from './connectToServer';
import { dataOption } from './options';

export const explainCommand = new Command('explain')
  .description('show how a live URL resolves')
  .argument('<url>')
  .option('--json', 'print one JSON object')
  .addOption(dataOption())
  .action(async (url: string, { data, json }: { data: string; json?: boolean }) => {
    const server = await connectToServer(data);
    const { explainUrl: explanation } = await server.graphql<{
      explainUrl: { status: number; steps: string[] };
    }>('query ($url: String!) { explainUrl(url: $url) }', { url });
    console.log(
      json
        ? JSON.stringify(explanation)
        : [...explanation.steps, `The status is ${explanation.status}.`].join('\n'),
    );
  });
