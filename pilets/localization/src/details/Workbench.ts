import { createContext, use } from 'react';
import type { Field, Target } from './detailsApi';
import type { Move } from './shortcuts';

/** The `lang` and `dir` of one side's text. */
export interface Language {
  lang: string;
  dir: 'ltr' | 'rtl';
}

/** What all rows share. It stays the same while text changes, so that only the edited row renders. */
export interface Workbench {
  target: Target;
  source: Language;
  translation: Language;
  isDetached: boolean;
  canTranslate: boolean;
  canApprove: boolean;
  /** Keeps a row on the screen, whatever becomes of its field. */
  keep: (field: Field) => void;
  move: (to: Move, from?: string) => void;
}

export const WorkbenchContext = createContext<Workbench | undefined>(undefined);

export function useWorkbench(): Workbench {
  const workbench = use(WorkbenchContext);
  if (!workbench) throw new Error('This belongs inside Localization Details.');
  return workbench;
}
