import { reportActivity } from './activity';
import type { Context } from './context';
import { insertRows } from './database/insertRows';

export interface AuditEntry {
  /** What was done, as `<plugin>.<verb>`. */
  action: string;
  subjectId?: string;
  details?: Record<string, unknown>;
}

/**
 * Records who did what, in the operation's own transaction, and tells open portals of the change.
 *
 * @example await audit(context, { action: 'reviews.create', subjectId: review.id });
 */
export async function audit(
  context: Context,
  entries: AuditEntry | readonly AuditEntry[],
): Promise<void> {
  const { db, actor } = context;
  const rows = [entries].flat().map(({ action, subjectId, details = {} }) => ({
    actorId: actor.id,
    actorName: actor.name,
    action,
    subjectId,
    details,
  }));
  await insertRows(db, 'auditEntries', rows);
  await reportActivity(
    context,
    rows.map(({ action, subjectId }) => ({
      topic: action.replace(/\..*/, ''),
      ids: subjectId ? [subjectId] : undefined,
    })),
  );
}
