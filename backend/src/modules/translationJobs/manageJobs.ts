import { sql, type SelectQueryBuilder, type SqlBool } from 'kysely';
import { audit } from '../../platform/audit';
import type { Context } from '../../platform/context';
import type { Tables } from '../../platform/database/connect';
import { containsWords, isAnyOf, jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { listSchema, readList, type List, type ListInput } from '../../platform/lists';
import { defineOperation, defineQuery } from '../../platform/operations';
import { visibleImports } from '../exchange/readImports';
import type { TranslationImport } from '../exchange/storeImport';
import { requireAccess } from '../identity/access/checkAccess';
import { isAccessible } from '../identity/access/isAccessible';
import { requesterOf } from '../identity/requester';
import { moduleJob } from './moduleJob';
import { queuePolling, type StoredJob } from './runJobs';
import { allModules } from './translationModule';

export interface JobFilter {
  search?: string | null;
  state?: StoredJob['state'] | null;
}

export const jobSortKeys = { CREATED_AT: sql`id`, UPDATED_AT: sql`updated_at` };

/** A job is as closed as the most closed of its pages. */
function visibleJobs(context: Context): SelectQueryBuilder<Tables, 'translationJobs', StoredJob> {
  const isOpen = isAccessible(context, 'pages.read', 'pageId');
  return context.db
    .selectFrom('translationJobs')
    .selectAll()
    .where(sql<SqlBool>`not exists (select from unnest(page_ids) as page_id where not ${isOpen})`);
}

export const listJobs = defineQuery({
  permission: 'pages.read',
  schema: listSchema,
  run(
    context,
    { filter, sort, ...page }: ListInput<JobFilter, keyof typeof jobSortKeys>,
  ): Promise<List<StoredJob>> {
    const { state, search } = filter ?? {};
    const hasTitle = sql<SqlBool>`page_ids && array(select id from listed_pages where ${containsWords(['title'], search ?? '')})`;
    const query = visibleJobs(context)
      .$if(Boolean(state), (all) => all.where('state', '=', state ?? 'DONE'))
      .$if(Boolean(search), (all) => all.where(hasTitle));
    const order = [jobSortKeys[sort?.by ?? 'CREATED_AT'], sql`id`];
    return readList(query, { ...page, order, direction: sort?.direction ?? 'DESC' });
  },
});

export const findJob = defineQuery({
  permission: 'pages.read',
  run: async (context, id: string): Promise<StoredJob | undefined> =>
    /^\d{1,9}$/.test(id)
      ? visibleJobs(context).where('id', '=', Number(id)).executeTakeFirst()
      : undefined,
});

/** By job, the reports that the caller may read. */
export async function loadJobImports(
  context: Context,
  ids: readonly number[],
): Promise<Map<number, TranslationImport[]>> {
  const rows = await visibleImports(context)
    .innerJoin('translationJobImports', 'importId', 'id')
    .select('jobId')
    .where(isAnyOf('jobId', ids))
    .orderBy('createdAt')
    .execute();
  return groupBy(rows, ({ jobId }) => jobId);
}

async function changeJob(
  context: Context,
  id: string,
  verb: 'retry' | 'cancel',
  changesOf: (job: StoredJob) => Partial<Pick<StoredJob, 'state' | 'message'>> | undefined,
): Promise<StoredJob> {
  const found = await findJob(context, id);
  const job =
    found &&
    (await visibleJobs(context).where('id', '=', found.id).forNoKeyUpdate().executeTakeFirst());
  if (!job) throw new WaystationError('NOT_FOUND', 'This job does not exist.');
  await requireAccess(
    context,
    'pages.edit',
    job.copies.map(({ pageId, locale }) => ({ id: pageId, locale })),
  );
  const changes = changesOf(job);
  if (!changes)
    throw new WaystationError('CONFLICT', `This job is ${job.state.toLowerCase()} already.`);
  await audit(context, { action: `translation-jobs.${verb}`, subjectId: id });
  return (
    context.db
      .updateTable('translationJobs')
      .set({ ...changes, failureCount: 0, dueAt: sql`now()`, updatedAt: new Date() })
      // Whoever starts it again answers for it, so it also outlives the account that made it.
      .$if(changes.state === 'STARTING', (update) =>
        update.set({ requester: jsonb(requesterOf(context)) }),
      )
      .where('id', '=', job.id)
      .returningAll()
      .executeTakeFirstOrThrow()
  );
}

/** One that is under way is polled now. One that failed or was cancelled begins again, for what is still open. */
export const retryJob = defineOperation({
  permission: 'pages.edit',
  async run(context, id: string): Promise<StoredJob> {
    await queuePolling(context);
    return changeJob(context, id, 'retry', ({ state }) => {
      if (state === 'DONE') return undefined;
      return state === 'FAILED' || state === 'CANCELLED'
        ? { state: 'STARTING', message: 'It is starting again.' }
        : {};
    });
  },
});

/** The copies stay, with what has been imported. */
export const cancelJob = defineOperation({
  permission: 'pages.edit',
  async run(context, id: string): Promise<StoredJob> {
    const message = `${context.actor.name} cancelled it.`;
    const job = await changeJob(context, id, 'cancel', ({ state }) =>
      state === 'DONE' || state === 'CANCELLED' ? undefined : { state: 'CANCELLED', message },
    );
    const module = allModules(context).find(({ name }) => name === job.module);
    await module?.cancel?.(context, moduleJob(context, module, job));
    return job;
  },
});
