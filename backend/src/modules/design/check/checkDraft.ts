import type { DesignProblem } from '@waystation/content';
import type { Context } from '../../../platform/context';
import { loadContentTypes } from '../../contentTypes/readTypes';
import { loadContents, type Draft } from '../draftDesign';
import { dataSourcesOf } from '../dataSources';
import { checkDesign } from './checkDesign';

export async function checkDraft(
  { db, plugins }: Context,
  draft: Pick<Draft, 'files'>,
): Promise<DesignProblem[]> {
  const sites = await db.selectFrom('sites').select('key').orderBy('key').execute();
  return checkDesign(await loadContents(db, draft.files), {
    pageTypes: (await loadContentTypes(db)).filter(({ kind }) => kind === 'page'),
    sites: sites.map(({ key }) => key),
    dataSources: dataSourcesOf(plugins).map(({ name }) => name),
  });
}
