import type { Context } from '../../platform/context';
import { hasAccess } from '../identity/access/checkAccess';
import { compareContents, type FieldChange } from '../workflow/compareContents';
import type { Standing } from '../workflow/standing';
import type { ReviewedItem } from './review';

async function companionChanges(context: Context, companion: Standing): Promise<FieldChange[]> {
  const { subjectId, title, workflowType, content } = companion;
  if (!(await hasAccess(context, workflowType.readPermission, { id: subjectId }))) return [];
  return (await compareContents(context, companion, undefined, content)).map((change) => ({
    ...change,
    key: `${subjectId} ${change.key}`,
    label: `${title} › ${change.label}`,
  }));
}

/** What an item changes on the live site, or did change. That includes what goes live along with it. */
export async function changesOf(context: Context, item: ReviewedItem): Promise<FieldChange[]> {
  const { subject, step } = item;
  if (!subject || step === 'UNPUBLISH') return [];
  if ('released' in item && item.released)
    return compareContents(context, subject, item.former?.content, item.released.content);
  if (!('standing' in item) || item.standing?.content === undefined) return [];
  const { live, content, companions } = item.standing;
  const changes = await compareContents(context, subject, live?.content, content);
  for (const companion of companions) changes.push(...(await companionChanges(context, companion)));
  return changes;
}
