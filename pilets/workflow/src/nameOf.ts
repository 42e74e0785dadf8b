import type { WorkflowSubject } from '@waystation/portal';
import { localeName } from '@waystation/translation';

/** A subject inside a sentence. */
export function nameOf({ title, locale }: WorkflowSubject): string {
  return locale ? `“${title}” in ${localeName(locale)}` : `“${title}”`;
}
