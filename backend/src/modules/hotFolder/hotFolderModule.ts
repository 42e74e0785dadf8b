import { lstat, mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { limits } from '@waystation/exchange';
import { localeName } from '@waystation/translation';
import { WaystationError } from '../../platform/errors';
import type { TranslationJob, TranslationModule } from '../translationJobs/translationModule';

export interface HotFolderSettings {
  /** Every portal and worker process must see the same folder. */
  path: string;
  /** `xliff12` unless given. */
  format?: 'xliff12' | 'xliff20';
}

type Tray = 'out' | 'in' | 'done' | 'failed';

/** A file that has changed more lately may still be on its way. */
const settlingMs = 5000;

const list = new Intl.ListFormat('en');

const stemOf = ({ id }: TranslationJob, locale: string): string => `job-${id}.${locale}.`;

/** A locale is back once a file of it lies in `done`, or when nothing in it is open any more. */
export function hotFolderModule({
  path: root,
  format = 'xliff12',
}: HotFolderSettings): TranslationModule {
  const inTray = (tray: Tray, name = ''): string => path.resolve(root, tray, name);
  const sentFile = (job: TranslationJob, locale: string): string =>
    inTray('out', `${stemOf(job, locale)}xlf`);

  /** Tools add to a file's name, as in `job-7.de.xlf.sdlxliff`. */
  async function filesIn(tray: Tray, job: TranslationJob, locale: string): Promise<string[]> {
    const stem = stemOf(job, locale).toLowerCase();
    return (await readdir(inTray(tray)))
      .filter((name) => name.toLowerCase().startsWith(stem))
      .sort();
  }

  async function isAwaited(job: TranslationJob, locale: string): Promise<boolean> {
    return (await filesIn('done', job, locale)).length === 0 && job.hasOpenTexts(locale);
  }

  async function openTrays(): Promise<void> {
    try {
      for (const tray of ['out', 'in', 'done', 'failed'] as const)
        await mkdir(inTray(tray), { recursive: true });
    } catch (error) {
      throw new WaystationError(
        'UNAVAILABLE',
        `The hot folder cannot be written (${(error as NodeJS.ErrnoException).code}).`,
      );
    }
  }

  /** Says whether the file has settled, and was taken. */
  async function take(job: TranslationJob, locale: string, name: string): Promise<boolean> {
    const file = inTray('in', name);
    const found = await lstat(file);
    if (Math.abs(Date.now() - found.mtimeMs) < settlingMs) return false;
    try {
      if (!found.isFile()) throw new WaystationError('INVALID_INPUT', 'It is a folder or a link.');
      if (found.size > limits.fileBytes) throw new WaystationError('TOO_LARGE', 'It is too large.');
      await job.importFile(locale, name, await readFile(file));
    } catch (error) {
      if (!(error instanceof WaystationError)) throw error;
      await rename(file, inTray('failed', name));
      throw new WaystationError(
        error.code,
        `${name} was refused, and lies in "failed". ${error.message}`,
      );
    }
    await rename(file, inTray('done', name));
    return true;
  }

  return {
    name: 'hot-folder',
    title: 'Hot folder',
    targetLocales: async (_context, _page, locales) => locales,

    async begin(_context, job) {
      await openTrays();
      const sent: string[] = [];
      for (const locale of job.locales) {
        if (!(await isAwaited(job, locale))) continue;
        const file = sentFile(job, locale);
        // Whoever watches the folder never sees half a file.
        const partial = path.resolve(root, `.${path.basename(file)}`);
        await writeFile(partial, await job.exportFile(locale, format));
        await rename(partial, file);
        sent.push(path.basename(file));
      }
      return sent.length > 0
        ? `Put ${list.format(sent)} into the hot folder.`
        : 'Everything is translated already.';
    },

    async poll(_context, job) {
      await openTrays();
      const awaited: string[] = [];
      let isArriving = false;
      for (const locale of job.locales) {
        for (const name of await filesIn('in', job, locale))
          isArriving = !(await take(job, locale, name)) || isArriving;
        if (await isAwaited(job, locale)) awaited.push(localeName(locale));
        else await rm(sentFile(job, locale), { force: true });
      }
      if (awaited.length === 0 && !isArriving)
        return { isDone: true, message: 'Every locale is back.' };
      const message = isArriving ? 'A file is arriving.' : `Waiting for ${list.format(awaited)}.`;
      return { isDone: false, message, pollInSeconds: isArriving ? settlingMs / 1000 : 60 };
    },

    async cancel(_context, job) {
      for (const locale of job.locales) await rm(sentFile(job, locale), { force: true });
    },
  };
}
