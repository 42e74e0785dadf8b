import { batches, isAnyOf } from '../../platform/database/expressions';
import { groupBy } from '../../platform/groupBy';
import { openEntities } from '../localization/openEntities';
import { entityBatchSize } from '../localization/sources';
import { writtenPath } from '../navigation/redirects/paths';
import { allPageIds, loadPages, pageType } from '../pages/page';
import { loadPageScopes } from '../pages/pageScope';
import { loadRelations } from '../relations/relations';
import { type ExportScope, type Line } from './exportScope';
import { pageStates } from './pageStates';

export async function* pageLines({ context, names, readers }: ExportScope): AsyncGenerator<Line> {
  const { db } = context;
  const scopeOf = await loadPageScopes(context);
  for (const ids of batches(await allPageIds(db), entityBatchSize)) {
    const entities = await openEntities(context, pageType, ids, { isSnapshot: true });
    const relations = groupBy(await loadRelations(context, ids), ({ from }) => from.pageId);
    const aliasRows = await db
      .selectFrom('aliases')
      .innerJoin('sites', 'sites.id', 'siteId')
      .select(['pageId', 'key as site', 'path'])
      .where(isAnyOf('pageId', ids))
      .orderBy('aliases.position')
      .orderBy('key')
      .execute();
    const aliases = groupBy(aliasRows, ({ pageId }) => pageId);

    const pages = await loadPages(db, ids);
    for (const page of pages.sort((one, other) => ids.indexOf(one.id) - ids.indexOf(other.id))) {
      const { id, name, type, sourceLocale } = page;
      yield {
        ...{ kind: 'page', name, type, sourceLocale },
        ...pageStates({ page, entity: entities.get(id), names, scope: scopeOf(type) }),
        aliases: aliases.get(id)?.map(({ site, path }) => ({ site, path: writtenPath(path) })),
        relations: relations.get(id)?.map(({ from, ...to }) => ({
          type: to.type,
          from: from.locale,
          page: to.name,
          locale: to.locale,
        })),
        readers: readers.get(id),
      };
    }
  }
}
