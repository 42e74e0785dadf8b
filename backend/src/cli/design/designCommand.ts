import { isError } from '@waystation/content';
import { Command } from 'commander';
import { checkDesign } from '../../modules/design/check/checkDesign';
import { WaystationError } from '../../platform/errors';
import { counted } from '../../platform/messages';
import { productFiles } from '../../platform/productFiles';
import { readFolder } from '../../platform/readFolder';
import { connectToServer } from '../connectToServer';
import { dataOption } from '../options';
import { namesIn, readDesignFolder, writeDesignFolder } from './designFolder';
import { printProblems } from './printProblems';
import { pullFolder } from './pullFolder';
import { pushFolder } from './pushFolder';

export const designCommand = new Command('design').description('keep a design in a folder');

designCommand
  .command('init')
  .description('write the starter design')
  .argument('<dir>')
  .action(async (folder: string) => {
    const files = await readFolder(productFiles.starterDesign);
    const ours = new Set([...files.keys()].map((path) => path.toLowerCase().split('/')[0]));
    const inTheWay = (await namesIn(folder)).find((name) => ours.has(name.toLowerCase()));
    if (inTheWay) {
      throw new WaystationError(
        'CONFLICT',
        `${folder} has ${inTheWay} already. Name an empty or a new folder.`,
      );
    }
    await writeDesignFolder(folder, files);
    console.error(`Wrote the starter design to ${folder}.`);
  });

designCommand
  .command('check')
  .description("list a design's problems, with file and line")
  .argument('<dir>')
  .action(async (folder: string) => {
    const files = await readDesignFolder(folder);
    const problems = checkDesign(files);
    const summary = `Checked ${counted(files.size, 'file')}: ${printProblems(problems)}.`;
    if (problems.some(isError)) throw new WaystationError('INVALID_INPUT', summary);
    console.error(summary);
  });

designCommand
  .command('push')
  .description("make a folder the server's draft design")
  .argument('<dir>')
  .option('--publish', 'publish it too')
  .addOption(dataOption())
  .action(
    async (folder: string, { data, publish = false }: { data: string; publish?: boolean }) => {
      const files = await readDesignFolder(folder);
      await pushFolder(await connectToServer(data), files, publish);
    },
  );

designCommand
  .command('pull')
  .description("write the server's draft design to a folder")
  .argument('<dir>')
  .option('--prune', 'delete the files that the design does not have')
  .addOption(dataOption())
  .action(async (folder: string, { data, prune = false }: { data: string; prune?: boolean }) => {
    await pullFolder(await connectToServer(data), folder, prune);
  });
