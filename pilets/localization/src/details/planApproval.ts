import type { Field } from './detailsApi';
import { approvalObstacle, matchesFilter } from './fieldStates';

export interface ApprovalPlan {
  ready: Field[];
  /** The unfinished fields that are left out, by the reason. */
  leftOut: Map<string, Field[]>;
}

function reasonToLeaveOut(field: Field, isShown: boolean): string | undefined {
  if (field.state === 'UNTRANSLATED') return 'Untranslated';
  if (field.state === 'REJECTED') return 'Rejected';
  if (field.outdated) return 'Outdated';
  if (approvalObstacle(field.definition, field.fieldValue ?? '')) return 'Against a rule';
  return isShown ? undefined : 'Hidden by the filter';
}

/** "Approve all" takes only what is on the screen and needs no decision of its own. */
export function planApproval(fields: readonly Field[], shown: readonly Field[]): ApprovalPlan {
  const shownNames = new Set(shown.map(({ fieldName }) => fieldName));
  const plan: ApprovalPlan = { ready: [], leftOut: new Map() };
  for (const field of fields.filter((field) => matchesFilter(field, 'UNFINISHED'))) {
    const reason = reasonToLeaveOut(field, shownNames.has(field.fieldName));
    if (reason) plan.leftOut.set(reason, [...(plan.leftOut.get(reason) ?? []), field]);
    else plan.ready.push(field);
  }
  return plan;
}
