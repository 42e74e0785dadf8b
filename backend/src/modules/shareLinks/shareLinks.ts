import { randomBytes } from 'node:crypto';
import { sql, type Selectable, type SqlBool } from 'kysely';
import { number, object } from 'yup';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import { isAnyOf, isUuid } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { defineOperation, defineQuery } from '../../platform/operations';
import { hasAccess, requireAccess } from '../identity/access/checkAccess';
import { findActor } from '../identity/actors';
import { pageType } from '../pages/page';
import { requireSubject } from '../workflow/openSubjects';
import type { FoundSubject } from '../workflow/workflowType';

export type ShareLink = Selectable<Tables['shareLinks']>;

interface Variation {
  pageId: string;
  /** The default is the page's source locale. */
  locale?: string | null;
}

export const sharePages = 'pages.share';
export const sharedPath = '/shared';

const maxDays = 90;
const maxLinks = 50;
const lifetime = `A link lasts from 1 to ${maxDays} days.`;

const isCurrent = sql<SqlBool>`expires_at > now()`;

async function requireShareable(
  context: Context,
  { pageId, locale }: Variation,
): Promise<FoundSubject> {
  const subject = await requireSubject(context, {
    type: pageType.entityType,
    subjectId: pageId,
    locale,
  });
  await requireAccess(context, sharePages, [{ id: subject.subjectId }]);
  return subject;
}

function loadCurrent({ db }: Context, { subjectId, locale }: FoundSubject): Promise<ShareLink[]> {
  return db
    .selectFrom('shareLinks')
    .selectAll()
    .where('pageId', '=', subjectId)
    .where('locale', '=', locale)
    .where(isCurrent)
    .orderBy('createdAt', 'desc')
    .execute();
}

export const listShareLinks = defineQuery({
  permission: sharePages,
  run: async (context, variation: Variation) =>
    loadCurrent(context, await requireShareable(context, variation)),
});

export const createShareLink = defineOperation({
  permission: sharePages,
  schema: object({ days: number().min(1, lifetime).max(maxDays, lifetime) }),
  async run(context, { days, ...variation }: Variation & { days: number }): Promise<ShareLink> {
    const { db, actor } = context;
    const subject = await requireShareable(context, variation);
    if (!actor.id)
      throw new WaystationError('FORBIDDEN', 'A link is shared by a user. Sign in as one.');
    if ((await loadCurrent(context, subject)).length >= maxLinks)
      throw new WaystationError(
        'TOO_LARGE',
        `This draft has ${maxLinks} links already. Revoke one first.`,
      );
    const { subjectId, locale } = subject;
    await audit(context, { action: 'share-links.create', subjectId, details: { locale, days } });
    return db
      .insertInto('shareLinks')
      .values({
        secret: randomBytes(24).toString('base64url'),
        pageId: subjectId,
        locale,
        creatorId: actor.id,
        createdBy: actor.name,
        expiresAt: sql`now() + make_interval(days => ${days})`,
      })
      .returningAll()
      .executeTakeFirstOrThrow();
  },
});

export const revokeShareLink = defineOperation({
  permission: sharePages,
  async run(context, id: string) {
    const link = await context.db
      .deleteFrom('shareLinks')
      .where(isAnyOf('id', [id].filter(isUuid)))
      .returningAll()
      .executeTakeFirst();
    if (!link) throw new WaystationError('NOT_FOUND', 'This link has been revoked already.');
    const { subjectId, locale } = await requireShareable(context, link);
    await audit(context, { action: 'share-links.revoke', subjectId, details: { locale } });
  },
});

/** A link shows what its creator may share now, so it ends with their access. */
export async function openShareLink(
  context: Context,
  secret: string,
): Promise<{ link: ShareLink; asCreator: Context } | undefined> {
  if (!/^[\w-]+$/.test(secret)) return undefined;
  const link = await context.db
    .selectFrom('shareLinks')
    .innerJoin('pages', 'pages.id', 'pageId')
    .selectAll('shareLinks')
    .where('secret', '=', secret)
    .where('deletedAt', 'is', null)
    .where(isCurrent)
    .executeTakeFirst();
  const actor = link && (await findActor(context, link.creatorId));
  if (!actor) return undefined;
  const asCreator = { ...context, actor };
  return (await hasAccess(asCreator, sharePages, { id: link.pageId }))
    ? { link, asCreator }
    : undefined;
}

export async function forgetExpiredLinks({ db }: Context): Promise<void> {
  await db
    .deleteFrom('shareLinks')
    .where(sql<SqlBool>`not ${isCurrent}`)
    .execute();
}
