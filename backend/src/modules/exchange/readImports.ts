import { parseUnitId } from '@waystation/exchange';
import { sql, type SelectQueryBuilder, type SqlBool } from 'kysely';
import type { Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import { containsWords, isAnyOf, isUuid } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { listSchema, readList, type List, type ListInput } from '../../platform/lists';
import { defineQuery } from '../../platform/operations';
import { limitedRightsOf } from '../identity/access/escalation';
import { linkToDetails } from '../localization/openLocalization';
import type { StationLink } from '../notices/stationLink';
import type { Outcome } from './judgeUnit';
import type { Finding } from './settleUnits';
import type { TranslationImport } from './storeImport';

export interface ImportedUnit extends Finding {
  position: number;
  unitId: string;
  locale: string;
  outcome: Outcome;
  isWritten: boolean;
  link?: StationLink;
}

export interface OutcomeTally {
  outcome: Outcome;
  count: number;
  writtenCount: number;
}

export interface UnitFilter {
  search?: string | null;
  outcome?: Outcome | null;
  isWritten?: boolean | null;
}

const permission = 'localization.translate';

export const importSortKeys = { CREATED_AT: sql`created_at` };
export const unitSortKeys = { POSITION: sql`position`, OUTCOME: sql`outcome` };

/** A report shows text that its requester may read, so it is theirs and the administrators'. */
export function visibleImports(
  context: Context,
): SelectQueryBuilder<Tables, 'translationImports', TranslationImport> {
  const { db, actor } = context;
  return db
    .selectFrom('translationImports')
    .selectAll('translationImports')
    .$if(limitedRightsOf(context) !== undefined, (query) =>
      query.where(sql<SqlBool>`translation_imports.requester ->> 'id' = ${actor.id}`),
    );
}

export const findImport = defineQuery({
  permission,
  run: async (context, id: string): Promise<TranslationImport | undefined> =>
    isUuid(id) ? visibleImports(context).where('id', '=', id).executeTakeFirst() : undefined,
});

export async function requireImport(context: Context, id: string): Promise<TranslationImport> {
  const found = await findImport(context, id);
  if (found) return found;
  throw new WaystationError('NOT_FOUND', 'This import does not exist. Each is kept for 30 days.');
}

export const listImports = defineQuery({
  permission,
  schema: listSchema,
  run: (
    context,
    { filter, sort, ...page }: ListInput<{ search?: string | null }, keyof typeof importSortKeys>,
  ): Promise<List<TranslationImport>> =>
    readList(visibleImports(context).where(containsWords(['fileName'], filter?.search ?? '')), {
      ...page,
      order: [importSortKeys.CREATED_AT, sql`id`],
      direction: sort?.direction ?? 'DESC',
    }),
});

/** By import, for those that the caller has found. */
export async function loadTallies(
  { db }: Context,
  ids: readonly string[],
): Promise<Map<string, OutcomeTally[]>> {
  const rows = await db
    .selectFrom('translationImportUnits')
    .select(['importId', 'outcome', sql<number>`count(*)`.as('count')])
    .select(sql<number>`count(*) filter (where is_written)`.as('writtenCount'))
    .where(isAnyOf('importId', ids))
    .where('outcome', 'is not', null)
    .$narrowType<{ outcome: Outcome }>()
    .groupBy(['importId', 'outcome'])
    .orderBy('outcome')
    .execute();
  return groupBy(rows, ({ importId }) => importId);
}

export const listImportedUnits = defineQuery({
  permission,
  schema: listSchema,
  async run(
    context,
    {
      id,
      filter,
      sort,
      ...page
    }: { id: string } & ListInput<UnitFilter, keyof typeof unitSortKeys>,
  ): Promise<List<ImportedUnit>> {
    await requireImport(context, id);
    const { search, outcome, isWritten } = filter ?? {};
    const units = context.db
      .selectFrom('translationImportUnits')
      .select(['position', 'outcome', 'finding', 'isWritten'])
      .select([
        sql<string>`unit ->> 'id'`.as('unitId'),
        sql<string>`unit ->> 'locale'`.as('locale'),
      ])
      .select(
        sql<string>`concat_ws(' ', unit ->> 'id', finding ->> 'entityTitle', finding ->> 'incoming', finding ->> 'present')`.as(
          'words',
        ),
      )
      .where('importId', '=', id);
    const query = context.db
      .selectFrom(units.as('units'))
      .select(['position', 'outcome', 'finding', 'isWritten', 'unitId', 'locale'])
      .where('outcome', outcome ? '=' : 'is not', outcome ?? null)
      .$narrowType<{ outcome: Outcome }>()
      .$if(isWritten != null, (all) => all.where('isWritten', '=', Boolean(isWritten)))
      .where(containsWords(['words'], search ?? ''));
    const { items, totalCount } = await readList(query, {
      ...page,
      order: [unitSortKeys[sort?.by ?? 'POSITION'], unitSortKeys.POSITION],
      direction: sort?.direction ?? 'ASC',
    });
    const described = items.map(({ finding, ...unit }): ImportedUnit => {
      const found = finding as Finding;
      const key = found.fieldTitle ? parseUnitId(unit.unitId) : undefined;
      return {
        ...unit,
        ...found,
        link: key && linkToDetails({ ...key, locale: unit.locale }, key.fieldName),
      };
    });
    return { items: described, totalCount };
  },
});
