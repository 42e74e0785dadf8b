import { stat } from 'node:fs/promises';
import { Command } from 'commander';
import { maxBundleBytes } from '../modules/bundles/bundleFormat';
import { connectToServer } from './connectToServer';
import { dataOption } from './options';
import { saveDownload } from './saveDownload';

const megabyte = 1024 * 1024;

export const exportCommand = new Command('export')
  .description('write all content as a bundle that "import" reads back')
  .requiredOption('--out <path>', 'the file to write')
  .addOption(dataOption())
  .action(async ({ out, data }: { out: string; data: string }) => {
    const server = await connectToServer(data);
    const { size } = await saveDownload(
      out,
      () => server.stream('/api/v1/export'),
      (file) => stat(file),
    );
    console.error(`Wrote ${out} (${Math.ceil(size / 1024).toLocaleString('en')} kB).`);
    if (size > maxBundleBytes)
      console.error(
        `An import takes ${maxBundleBytes / megabyte} MB at most. To move this much, use "backup" and "restore".`,
      );
  });
