import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { Command, Option } from 'commander';
import { findLocalServer } from '../../app/localServer';
import { WaystationError } from '../../platform/errors';
import { dataOption } from '../options';
import { adoptKit, fetchKit, toPortalUrl, writeInto } from './kit';
import { entityFrom, nameFrom, renamer } from './scaffoldNames';

interface Options {
  url?: string;
  data: string;
  name?: string;
  entity?: string;
}

async function findPortal({ url, data }: Options): Promise<string> {
  const found = url || (await findLocalServer(data))?.url;
  if (found) return toPortalUrl(found);
  const message = `No server runs from ${data}. Name the portal with --url, as in --url http://localhost:4000.`;
  throw new WaystationError('UNAVAILABLE', message);
}

/** A fresh clone of an empty repository will do. */
async function requireEmpty(folder: string): Promise<void> {
  const names = await readdir(folder).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT') return [];
    throw error;
  });
  const inTheWay = names.find((name) => !['.git', '.DS_Store'].includes(name));
  if (inTheWay)
    throw new WaystationError(
      'CONFLICT',
      `${folder} has ${inTheWay} already. Name an empty or a new folder.`,
    );
}

export const newCommand = new Command('new')
  .description('write a working pilet, with the packages of a running portal')
  .argument('<dir>')
  .addOption(new Option('--url <url>', "the portal's address").env('WAYSTATION_URL'))
  .option('--name <name>', "its npm name (default: the folder's)")
  .option('--entity <noun>', 'what it stores, such as "press release" (default: from the name)')
  .addOption(dataOption())
  .action(async (folder: string, options: Options) => {
    const { name = nameFrom(path.basename(path.resolve(folder))), entity = entityFrom(name) } =
      options;
    const rename = renamer(name, entity);
    await requireEmpty(folder);
    const portal = await findPortal(options);
    const kit = await fetchKit(portal);

    const { 'package.json': manifest = '{}', ...files } = kit.scaffold;
    for (const [file, text] of Object.entries(files))
      await writeInto(folder, rename(file), rename(text));
    await adoptKit(folder, kit, { ...JSON.parse(rename(manifest)), config: { portal } });
    console.error(
      `Wrote the pilet ${name} to ${folder}. In there, run "npm install" and "npm start".`,
    );
  });
