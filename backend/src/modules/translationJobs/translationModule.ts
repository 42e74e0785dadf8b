import type { Format } from '@waystation/exchange';
import { string } from 'yup';
import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';

export interface OriginalPage {
  id: string;
  name: string;
  title: string;
  sourceLocale: string;
}

/** A variation of a page, made to be translated. */
export interface PageCopy {
  original: OriginalPage;
  locale: string;
}

export interface SerializedPage {
  pageId: string;
  locale: string;
  /** Page XML. */
  xml: string;
}

export interface SourceText {
  text: string;
  isHtml: boolean;
  sourceLocale: string;
  locale: string;
}

/** A module's view of one job. It acts with the rights of the person who started it. */
export interface TranslationJob {
  id: number;
  locales: readonly string[];
  /** What the last poll gave as its `memo`. */
  memo: unknown;
  /** Whether anything is untranslated, outdated or rejected in a locale. */
  hasOpenTexts(locale: string): Promise<boolean>;
  /** Those texts as a file. */
  exportFile(locale: string, format: Format): Promise<Uint8Array>;
  /** Imports for review. It overwrites no newer work, and refuses a file for another locale. */
  importFile(locale: string, name: string, content: Uint8Array): Promise<void>;
  /** The texts that have no translation in a locale. */
  untranslatedTexts(locale: string): Promise<(SourceText & { id: string })[]>;
  /** Imports translations of texts that this poll has read, by their ids. */
  importTexts(locale: string, texts: ReadonlyMap<string, string>): Promise<void>;
}

export interface JobProgress {
  isDone: boolean;
  /** For the Jobs station. */
  message: string;
  /** Stored as JSON, for the next poll. */
  memo?: unknown;
  /** 60 unless given. */
  pollInSeconds?: number;
}

/**
 * Takes pages to translators, and brings their work back. A `WaystationError` from `begin` or `poll`
 * fails the job with its message. With the code `UNAVAILABLE`, or any other error, it is tried again first.
 */
export interface TranslationModule {
  /** What the config's `translationModule` calls it. */
  name: string;
  title: string;
  /** Its texts are marked as machine translations. */
  isMachine?: boolean;
  /** Keys of relation types. Each copy is joined to its original by them. */
  relationTypes?: readonly string[];
  /** Those of the `locales` that a page can go to. */
  targetLocales(
    context: Context,
    page: OriginalPage,
    locales: readonly string[],
  ): Promise<readonly string[]>;
  /** A name for each new copy, in order. It becomes the slug in that locale, where there is none yet. */
  nameCopies?(
    context: Context,
    copies: readonly PageCopy[],
  ): Promise<readonly (string | undefined)[]>;
  /** Runs in the transaction that creates the copies, so a failure takes them all back. */
  initializeCopies?(context: Context, copies: readonly PageCopy[]): Promise<void>;
  /** Gets each original and then its copies, and gives a message for the person. A retry calls it again. */
  begin(context: Context, job: TranslationJob, pages: readonly SerializedPage[]): Promise<string>;
  poll(context: Context, job: TranslationJob): Promise<JobProgress>;
  cancel?(context: Context, job: TranslationJob): Promise<void>;
  /** A suggestion for Localization Details, whichever module takes the jobs. */
  suggest?(context: Context, source: SourceText): Promise<string | undefined>;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /** The config's `translationModule` chooses the one that takes jobs. */
    translationModules?: readonly TranslationModule[];
  }
}

declare module '../../platform/config' {
  interface Config {
    /** The name of the module that "Translate…" gives its jobs to. Without one, it gives a download. */
    translationModule?: string;
  }
}

export const moduleShape = {
  translationModule: string().typeError('translationModule must be the name of a module.'),
};

export function allModules({ plugins }: Context): TranslationModule[] {
  return plugins.flatMap((plugin) => plugin.translationModules ?? []);
}

export function requireModule(context: Context, name: string): TranslationModule {
  const modules = allModules(context);
  const module = modules.find((one) => one.name === name);
  if (module) return module;
  const others = modules.map((one) => `"${one.name}"`).join(', ') || 'none';
  throw new WaystationError(
    'INVALID_INPUT',
    `The config's plugins have no translation module "${name}". They have ${others}.`,
  );
}

export function chosenModule(context: Context): TranslationModule | undefined {
  const name = context.config.translationModule;
  return name ? requireModule(context, name) : undefined;
}
