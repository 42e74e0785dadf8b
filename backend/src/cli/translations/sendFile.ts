import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { limits, type Setting } from '@waystation/exchange';
import { Option } from 'commander';
import type { IncomingFile } from '../../modules/exchange/incomingFile';
import { WaystationError } from '../../platform/errors';
import type { ServerClient } from '../connectToServer';

export type FileOptions = Partial<Record<Setting, string>>;

const flags: Record<Setting, [flag: string, help: string]> = {
  locale: ['--locale <tag>', 'the locale of the translations'],
  sourceLocale: [
    '--source-locale <tag>',
    'the locale of the source texts, if the file does not say',
  ],
  encoding: [
    '--encoding <name>',
    'the encoding of a file that is not Unicode, such as windows-1251',
  ],
  targetColumn: ['--target-column <heading>', "the sheet's column that has the translations"],
};

export function fileOption(setting: Setting): Option {
  return new Option(...flags[setting]);
}

/** Adds the flag that settles an ambiguous file to its message. */
export function withFlag(error: unknown): never {
  const setting =
    error instanceof WaystationError && (error.details.settledBy as Setting | undefined);
  if (!setting) throw error;
  throw new WaystationError(error.code, `${error.message} Settle it with ${flags[setting][0]}.`);
}

export async function openFile(file: string, options: FileOptions): Promise<IncomingFile> {
  const found = await stat(file).catch(() => undefined);
  if (!found?.isFile()) throw new WaystationError('NOT_FOUND', `There is no file ${file}.`);
  if (found.size > limits.fileBytes)
    throw new WaystationError(
      'TOO_LARGE',
      `${file} is larger than ${limits.fileBytes / 1024 / 1024} MB. Split it.`,
    );
  const { locale, sourceLocale, encoding, targetColumn } = options;
  return {
    name: path.basename(file),
    content: await readFile(file),
    locale,
    sourceLocale,
    encoding,
    targetColumn,
  };
}

export function sendFile<Answer>(
  server: ServerClient,
  route: string,
  { content, ...settings }: IncomingFile,
): Promise<Answer> {
  const query = new URLSearchParams(Object.entries(settings).filter(([, value]) => value));
  return server
    .post<Answer>(`${route}?${query}`, 'application/octet-stream', content)
    .catch(withFlag);
}
