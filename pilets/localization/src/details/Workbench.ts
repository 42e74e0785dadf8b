import { localeDirection, type CheckSetting, type Glossary } from '@waystation/translation';
import type { Store } from '@waystation/ui';
import { createContext, use } from 'react';
import type { Field, Target } from './detailsApi';
import type { Move } from './shortcuts';

/** The `lang` and `dir` of one side's text. */
export interface Language {
  lang: string;
  dir: 'ltr' | 'rtl';
}

/** The row that has the focus, or had it last. */
export interface CurrentRow {
  fieldName: string;
  /** Puts a text in place of the translation, asking first if that would lose any. */
  replace: (text: string) => Promise<void>;
}

/** What all rows share. It stays the same while text changes, so that only the edited row renders. */
export interface Workbench {
  target: Target;
  source: Language;
  translation: Language;
  isDetached: boolean;
  canTranslate: boolean;
  canApprove: boolean;
  glossary: Glossary;
  current: Store<CurrentRow | undefined>;
  /** By field name. */
  unsavedTexts: Store<Readonly<Record<string, string>>>;
  /** Keeps a row on the screen, whatever becomes of its field. */
  keep: (field: Field) => void;
  move: (to: Move, from?: string) => void;
  /** Those of the current row, with the focus in the box for a new one. */
  showComments: () => void;
}

export const WorkbenchContext = createContext<Workbench | undefined>(undefined);

export function useWorkbench(): Workbench {
  const workbench = use(WorkbenchContext);
  if (!workbench) throw new Error('This belongs inside Localization Details.');
  return workbench;
}

export function languageOf(tag: string): Language {
  return { lang: tag, dir: localeDirection(tag) };
}

export function checkSettingOf({ source, translation, glossary }: Workbench): CheckSetting {
  return { sourceLocale: source.lang, locale: translation.lang, glossary };
}
