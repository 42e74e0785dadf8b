import { localeName } from '@waystation/translation';
import { sql } from 'kysely';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import { isAnyOf } from '../../platform/database/expressions';
import { invalidField } from '../../platform/errors';
import { defineOperation, defineQuery } from '../../platform/operations';
import { filterAccessible, requireAccess } from '../identity/access/checkAccess';
import { knownTag, loadLocales } from '../localization/locales';
import { pageNotFound } from '../pages/page';
import { findPage } from '../pages/readPages';
import { openVariations } from '../variations/variation';
import { join, part, type Member } from './groups';
import { loadRelationTypes, requireRelationType, translationRelation } from './relationTypes';

export interface Relation extends Member {
  type: string;
  /** Whose relation it is. */
  from: Member;
  name: string;
  title: string;
}

/** The stored relations of some pages, in all their locales, to pages that the caller may see. */
export async function loadRelations(
  context: Context,
  pageIds: readonly string[],
): Promise<Relation[]> {
  const rows = await context.db
    .selectFrom('relationMembers as own')
    .innerJoin('relationMembers as other', 'other.groupId', 'own.groupId')
    .innerJoin('pages', 'pages.id', 'other.pageId')
    .innerJoin('pageDrafts as draft', (on) =>
      on.onRef('draft.pageId', '=', 'pages.id').onRef('draft.locale', '=', 'pages.sourceLocale'),
    )
    .select(['own.type', 'own.pageId as ownId', 'own.locale as ownLocale'])
    .select(['pages.id', 'pages.name', 'draft.title', 'other.locale as otherLocale'])
    .where(isAnyOf('own.pageId', pageIds))
    .where(sql<boolean>`(own.page_id, own.locale) <> (other.page_id, other.locale)`)
    .where('deletedAt', 'is', null)
    .orderBy(sql`own.type, own.locale, pages.name, other.locale`)
    .execute();
  return (await filterAccessible(context, 'pages.read', rows)).map(
    ({ id, otherLocale, ownId, ownLocale, ...row }) => ({
      ...row,
      pageId: id,
      locale: otherLocale,
      from: { pageId: ownId, locale: ownLocale },
    }),
  );
}

/** A page, in its source locale unless another is named. */
export interface MemberInput {
  pageId: string;
  locale?: string | null;
}

async function requireMember(
  context: Context,
  input: MemberInput,
): Promise<Member & Pick<Relation, 'name' | 'title'> & { sourceLocale: string }> {
  const page = await findPage(context, input.pageId);
  if (!page) throw pageNotFound();
  const locale = knownTag(await loadLocales(context.db), input.locale ?? page.sourceLocale);
  return { ...page, pageId: page.id, locale };
}

export const listRelations = defineQuery({
  permission: 'pages.read',
  async run(context, input: MemberInput): Promise<Relation[]> {
    const { pageId, locale, sourceLocale, name, title } = await requireMember(context, input);
    const subjects = (await loadLocales(context.db)).map(({ tag }) => ({
      subjectId: pageId,
      locale: tag,
    }));
    const variations = await openVariations(context, subjects, { lock: false });
    const circle = [
      sourceLocale,
      ...variations.filter(({ exists }) => exists).map((one) => one.locale),
    ];
    const translations = (circle.includes(locale) ? circle : [])
      .filter((tag) => tag !== locale)
      .map((tag) => ({
        type: translationRelation.key,
        from: { pageId, locale },
        pageId,
        locale: tag,
        name,
        title,
      }));
    const stored = await loadRelations(context, [pageId]);
    return [...translations, ...stored.filter(({ from }) => from.locale === locale)];
  },
});

export interface RelationInput {
  type: string;
  from: MemberInput;
  to: MemberInput;
}

function relationOperation(
  action: string,
  change: typeof join,
): (context: Context, input: RelationInput) => Promise<void> {
  return defineOperation({
    permission: 'pages.edit',
    async run(context, input: RelationInput) {
      const type = requireRelationType(await loadRelationTypes(context.db), input.type);
      const [from, to] = [
        await requireMember(context, input.from),
        await requireMember(context, input.to),
      ];
      if (from.pageId === to.pageId && from.locale === to.locale)
        throw invalidField(
          'to',
          `This is the page itself, in ${localeName(to.locale)}. Choose another.`,
        );
      await requireAccess(
        context,
        'pages.edit',
        [from, to].map(({ pageId }) => ({ id: pageId })),
      );
      await change(context.db, type, from, to);
      await audit(
        context,
        [from, to].map(({ pageId, locale }) => ({
          action,
          subjectId: pageId,
          details: { type: type.key, locale },
        })),
      );
    },
  });
}

export const relatePages = relationOperation('pages.relate', join);

/** In a circle, `to` leaves and the rest stay joined. */
export const unrelatePages = relationOperation('pages.unrelate', part);
