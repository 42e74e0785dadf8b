import { Command } from 'commander';
import type { Resync } from '../modules/localization/resync';
import { connectToServer } from './connectToServer';
import { dataOption } from './options';

function describe({ serviceId, entityType, checked, ...drifts }: Resync): string {
  const found = Object.entries(drifts)
    .filter(([, count]) => count > 0)
    .map(([drift, count]) => `${count.toLocaleString('en')} ${drift}`);
  const outcome = found.join(', ') || 'all in step';
  return `${serviceId}/${entityType}: ${checked.toLocaleString('en')} checked, ${outcome}`;
}

const resync = new Command('resync')
  .description('register rows that the localization service has missed, and mend any drift')
  .addOption(dataOption())
  .action(async ({ data }: { data: string }) => {
    const server = await connectToServer(data);
    const { resyncLocalization } = await server.graphql<{ resyncLocalization: Resync[] }>(
      'mutation { resyncLocalization { serviceId entityType checked added mended removed } }',
    );
    for (const result of resyncLocalization) console.error(describe(result));
  });

export const localizationCommand = new Command('localization')
  .description('look after the localization service')
  .addCommand(resync);
