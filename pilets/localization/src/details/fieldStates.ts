import { brokenRules, isWork, type FieldDefinition, type Progress } from '@waystation/translation';
import type { StateFilter } from '../progress/states';
import type { Translation } from './detailsApi';

export function matchesFilter(field: Translation, filter: StateFilter): boolean {
  if (!isWork(field)) return false;
  const isFinished = field.state === 'APPROVED' && !field.outdated;
  switch (filter) {
    case 'UNFINISHED':
      return !isFinished;
    case 'APPROVED':
      return isFinished;
    case 'OUTDATED':
      return field.outdated;
    default:
      return field.state === filter;
  }
}

/** Text that is in review waits for a reviewer, so it is finished as far as a translator goes. */
export function waitsForViewer(field: Translation, canApprove: boolean): boolean {
  const waitsForReviewer = field.state === 'REVIEW_PENDING' && !field.outdated;
  return matchesFilter(field, 'UNFINISHED') && (canApprove || !waitsForReviewer);
}

/** The same question about all of an entity's fields. */
export function hasWorkForViewer(progress: Progress, canApprove: boolean): boolean {
  const { untranslated, rejected, outdated, reviewPending } = progress;
  return untranslated + rejected + outdated > 0 || (canApprove && reviewPending > 0);
}

/** Why this text cannot be approved, if it cannot. */
export function approvalObstacle(definition: FieldDefinition, text: string): string | undefined {
  if (text.trim() === '') return 'There is no text yet.';
  return brokenRules(definition, text).find(({ severity }) => severity === 'ERROR')?.message;
}
