import type { PageContent } from '@waystation/content';
import { sourceDraftOf, type DraftedPage } from './page';

/** One draft of a page. A before hook may change `name` and `content`. */
export interface PageSubject {
  readonly id: string;
  readonly type: string;
  readonly locale: string;
  name: string;
  content: PageContent;
}

declare module '../../platform/hooks' {
  interface HookSubjects {
    /** An update is a save or a renaming. A variation that gets detached starts as its source. */
    page: PageSubject;
  }
}

/** A copy, so that a hook which writes to its argument cannot slip a change past the checks. */
export function subjectOf(
  page: DraftedPage,
  locale = page.sourceLocale,
  content?: PageContent,
): PageSubject {
  const { id, type, name } = page;
  const shown = content ?? (page.drafts.get(locale) ?? sourceDraftOf(page)).content;
  return { id, type, locale, name, content: structuredClone(shown) };
}
