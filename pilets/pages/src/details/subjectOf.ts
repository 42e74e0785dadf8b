import type { WorkflowSubject } from '@waystation/portal';
import type { Page, Variation } from '../pageQuery';

export function subjectOf({ id, title }: Page, { locale }: Variation): WorkflowSubject {
  return { type: 'page', id, locale, title };
}
