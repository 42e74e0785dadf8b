import {
  brokenRules,
  Glossary,
  localeName,
  qualityWarnings,
  type CheckSetting,
} from '@waystation/translation';
import { sql } from 'kysely';
import { object } from 'yup';
import type { Context } from '../../platform/context';
import { groupBy } from '../../platform/groupBy';
import { selectionSchema, type Selection } from '../../platform/lists';
import { counted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { startBulkRun, type BulkRun } from '../bulkRuns/bulkRuns';
import type { BulkItem, BulkTask, Refusal } from '../bulkRuns/bulkTask';
import { filterAccessible } from '../identity/access/checkAccess';
import { localizedFields, type EntityLocalization, type LocalizedField } from './entity';
import { loadGlossary } from './glossary/readTerms';
import { summarized } from './listLocalizations';
import { parseRowId, rowId, selectedRows, type LocalizationFilter } from './localizationRows';
import { applyLocalizations, type Localization } from './localize';
import { fillFromMemory } from './memory/pretranslate';
import { openEntitiesById } from './openEntities';
import { linkToDetails } from './openLocalization';

interface Selected {
  selection: Selection<LocalizationFilter>;
}

interface ApprovalInput {
  /** Text that is written after the run was started has been seen by nobody. */
  startedAt: number;
  ignoreWarnings: boolean;
}

async function lockAll(
  context: Context,
  ids: readonly string[],
): Promise<(EntityLocalization & { rowId: string })[]> {
  const rows = ids.map((rowId) => ({ rowId, ...parseRowId(rowId) }));
  const entities = await openEntitiesById(
    context,
    rows.map(({ sourceId }) => sourceId),
    { lock: true },
  );
  const found = rows.flatMap(({ sourceId, ...row }) => {
    const entity = entities.find((entity) => entity.sourceId === sourceId);
    return entity ? { ...row, entity, id: entity.entityId } : [];
  });
  return filterAccessible(context, 'localization.read', found);
}

async function describe(context: Context, ids: readonly string[]): Promise<BulkItem[]> {
  const rows = await summarized(selectedRows(context, { ids })).execute();
  return rows.map((row) => ({
    id: row.id,
    title: `${row.entityTitle} (${localeName(row.locale)})`,
    link: linkToDetails(row),
  }));
}

function obstacleTo(
  field: LocalizedField,
  setting: CheckSetting,
  { startedAt, ignoreWarnings }: ApprovalInput,
): string | undefined {
  const { definition, fieldValue, outdated, translation } = field;
  if (outdated) return 'outdated';
  if (Number(translation?.updatedAt) > startedAt) return 'changed since the start';
  if (brokenRules(definition, fieldValue ?? '').some(({ severity }) => severity === 'ERROR'))
    return 'against a rule';
  const checked = { ...field, dismissedWarnings: translation?.dismissedWarnings };
  return !ignoreWarnings && qualityWarnings(checked, setting).length > 0
    ? 'with quality warnings'
    : undefined;
}

const approveAll: BulkTask<ApprovalInput> = {
  name: 'localization.approve',
  describe,
  async run(context, ids, input) {
    const glossaries = new Map<string, Glossary>();
    const [approvals, refusals]: [Localization[], Refusal[]] = [[], []];
    let doneCount = 0;
    for (const { rowId: id, entity, locale } of await lockAll(context, ids)) {
      const pair = { sourceLocale: entity.sourceLocale, locale };
      const name = `${pair.sourceLocale} ${locale}`;
      const glossary =
        glossaries.get(name) ??
        new Glossary(await loadGlossary(context.db, pair), pair.sourceLocale);
      glossaries.set(name, glossary);

      const waiting = localizedFields(entity, locale).filter(
        ({ state }) => state === 'REVIEW_PENDING',
      );
      const byObstacle = groupBy(waiting, (field) =>
        obstacleTo(field, { ...pair, glossary }, input),
      );
      const edits = (byObstacle.get(undefined) ?? []).map(
        ({ definition: { fieldName }, fieldValue }) => ({
          fieldName,
          fieldValue: fieldValue ?? '',
          state: 'APPROVED' as const,
        }),
      );
      approvals.push({ entity, locale, edits });
      const left = [...byObstacle].flatMap(([why, fields]) =>
        why ? `${counted(fields.length, 'field')} ${why}` : [],
      );
      if (left.length > 0) refusals.push({ id, message: `Still in review: ${left.join(', ')}.` });
      else if (edits.length > 0) doneCount++;
    }
    await applyLocalizations(context, approvals);
    return { doneCount, refusals };
  },
};

const pretranslateAll: BulkTask<null> = {
  name: 'localization.pretranslate',
  describe,
  run: async (context, ids) => ({
    doneCount: (await fillFromMemory(context, await lockAll(context, ids))).length,
  }),
};

export const bulkTasks = [approveAll, pretranslateAll];

async function selectItems(
  context: Context,
  { selection }: Selected,
): Promise<{ type: string; itemIds: string[] }> {
  const rows = await selectedRows(context, selection)
    .select(rowId.as('id'))
    .orderBy(sql`source.id, locales.tag`)
    .execute();
  return { type: 'localization', itemIds: rows.map(({ id }) => id) };
}

const schema = object({ selection: selectionSchema });

/** Approves what is in review and needs no decision of its own. */
export const startBulkApproval = defineOperation({
  permission: 'localization.approve',
  schema,
  run: async (context, input: Selected & { ignoreWarnings?: boolean | null }): Promise<BulkRun> =>
    startBulkRun(context, approveAll, {
      ...(await selectItems(context, input)),
      input: { startedAt: Date.now(), ignoreWarnings: input.ignoreWarnings ?? false },
      doing: 'Approving',
      done: 'Approved',
    }),
});

export const startBulkPretranslation = defineOperation({
  permission: 'localization.translate',
  schema,
  run: async (context, input: Selected): Promise<BulkRun> =>
    startBulkRun(context, pretranslateAll, {
      ...(await selectItems(context, input)),
      input: null,
      doing: 'Pre-translating',
      done: 'Pre-translated',
    }),
});
