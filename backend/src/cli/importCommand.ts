import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { siteKeySchema } from '@waystation/content';
import { declaredEncoding } from '@waystation/exchange';
import { Command } from 'commander';
import type { ImportReport } from '../modules/bundles/importBundle';
import type { LineMessage } from '../modules/bundles/lineErrors';
import { bundleVersion, maxBundleBytes } from '../modules/bundles/bundleFormat';
import { decodeText } from '../platform/decodeText';
import { WaystationError } from '../platform/errors';
import { counted } from '../platform/messages';
import { connectToServer, type ServerClient } from './connectToServer';
import { readMarkdownFolder } from './markdown/readMarkdownFolder';
import { dataOption } from './options';

interface Options {
  data: string;
  site?: string;
  publish?: boolean;
  dryRun?: boolean;
  encoding?: string;
  verbose?: boolean;
}

interface Bundle {
  text: string;
  /** Where a line came from, for a message. */
  originOf(lineNumber: number): string;
  publishAll: boolean;
  warnings: string[];
}

interface Stored {
  locales: { tag: string; isDefault: boolean }[];
  sites: { key: string; locales: string[]; navigation: { nodes: { key: string }[] } }[];
  pageSourceLocales: Record<string, string>;
}

async function fromMarkdown(
  server: ServerClient,
  folder: string,
  options: Options,
  command: Command,
): Promise<Bundle> {
  const { locales, sites, pageSourceLocales } = await server.graphql<Stored>(
    '{ locales { tag isDefault } sites { key locales navigation { nodes { key } } } pageSourceLocales }',
  );
  const siteKey = options.site?.toLowerCase();
  if (!siteKey)
    command.error(
      'A folder of Markdown files needs --site KEY. The site is created if it does not exist.',
    );
  await siteKeySchema
    .validate(siteKey)
    .catch((error: Error) => command.error(`--site: ${error.message}`));

  const site = sites.find(({ key }) => key === siteKey);
  const { lines, warnings } = await readMarkdownFolder(folder, {
    siteKey,
    publish: options.publish ?? false,
    encoding: options.encoding,
    installation: {
      defaultLocale: locales.find(({ isDefault }) => isDefault)?.tag,
      locales: locales.map(({ tag }) => tag),
      site: site && {
        locales: site.locales,
        nodeKeys: site.navigation.nodes.map(({ key }) => key),
      },
      sourceLocales: pageSourceLocales,
    },
  });
  const all = [{ origin: folder, line: { kind: 'bundle', version: bundleVersion } }, ...lines];
  return {
    text: all.map(({ line }) => JSON.stringify(line)).join('\n'),
    originOf: (lineNumber) => all[lineNumber - 1]?.origin ?? folder,
    // Each line says so for itself, since a file may be marked as a draft.
    publishAll: false,
    warnings,
  };
}

async function fromFile(
  file: string,
  size: number,
  { encoding, publish = false }: Options,
): Promise<Bundle> {
  if (size > maxBundleBytes) {
    throw new WaystationError(
      'TOO_LARGE',
      `${file} is larger than ${maxBundleBytes / 1024 / 1024} MB. Split it into several bundles.`,
    );
  }
  if (/^\.(md|markdown)$/i.test(path.extname(file))) {
    throw new WaystationError(
      'INVALID_INPUT',
      'Markdown is imported as a folder of <locale>/<name>.md files. Name that folder.',
    );
  }
  const bytes = await readFile(file);
  const text = decodeText(bytes, { name: file, encoding: encoding ?? declaredEncoding(bytes) });
  return {
    text,
    originOf: (lineNumber) => `${file}, line ${lineNumber}`,
    publishAll: publish,
    warnings: [],
  };
}

function printWarnings(warnings: readonly string[], { verbose }: Options): void {
  const shown = verbose ? warnings : warnings.slice(0, 8);
  for (const warning of shown) console.error(`Warning: ${warning}`);
  const rest = warnings.length - shown.length;
  if (rest > 0) console.error(`… and ${counted(rest, 'more warning')}. --verbose shows them all.`);
}

async function importPath(source: string, options: Options, command: Command): Promise<void> {
  const found = await stat(source).catch(() => {
    throw new WaystationError('NOT_FOUND', `There is no file or folder ${source}.`);
  });
  const server = await connectToServer(options.data);
  const { text, originOf, publishAll, warnings } = found.isDirectory()
    ? await fromMarkdown(server, source, options, command)
    : await fromFile(source, found.size, options);
  const located = ({ lineNumber, message }: LineMessage): string =>
    `${originOf(lineNumber)}: ${message}`;

  const route = `/api/v1/import?publish=${publishAll}&dryRun=${options.dryRun ?? false}`;
  const report = await server
    .post<ImportReport>(route, 'application/x-ndjson', text)
    .catch((error: unknown) => {
      if (!(error instanceof WaystationError) || error.code !== 'INVALID_BUNDLE') throw error;
      const problems = (error.details.problems as LineMessage[]).map(located);
      throw new WaystationError(error.code, [...problems, 'Nothing was imported.'].join('\n'));
    });
  printWarnings([...report.warnings.map(located), ...warnings], options);
  const summary =
    Object.entries(report.counts)
      .map(([kind, count]) => counted(count, kind))
      .join(', ') || 'nothing';
  console.error(
    options.dryRun ? `This would import ${summary}. Nothing was changed.` : `Imported ${summary}.`,
  );
}

export const importCommand = new Command('import')
  .description('import a content bundle, page XML, or a folder of <locale>/<name>.md files')
  .argument('<path>')
  .option('--site <key>', 'the site that Markdown pages go into')
  .option('--publish', 'publish every page and translation')
  .option('--dry-run', 'check everything, and change nothing')
  .option('--encoding <name>', 'the encoding of files that are not Unicode, such as windows-1251')
  .option('--verbose', 'show every warning')
  .addOption(dataOption())
  .action(importPath);
