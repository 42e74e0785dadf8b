import { sql } from 'kysely';
import type { Context } from '../../platform/context';
import { isAnyOf } from '../../platform/database/expressions';
import type { Clearance } from '../../platform/database/tables.generated';
import { WaystationError } from '../../platform/errors';
import { filterAccessible } from '../identity/access/checkAccess';
import {
  isCleared,
  loadApprovalRules,
  strictestOf,
  type ApprovalRule,
  type SiteRule,
} from './approvalRule';
import { nameOf } from './openSubjects';
import { bySubject, idsOf, itemOf, type Snapshot, type Subject } from './subject';
import { besideLatest, type Version } from './versions';
import { workflowTypeOf } from './workflowType';

export const approve = 'workflow.approve';
export const publishDirectly = 'workflow.publish-directly';

/** A snapshot to publish, and the stored version that it is, unless it is the present draft. */
export interface Candidate<Content = unknown> extends Snapshot<Content> {
  version?: Pick<Version, 'minor' | 'clearance'>;
}

export interface Cleared extends Subject {
  clearance: Clearance;
  isChange: boolean;
}

async function approvalRequired(
  context: Context,
  type: string,
  subject: Subject,
  explain: (name: string) => string,
): Promise<WaystationError> {
  const [found] = await workflowTypeOf(context, type).find(context, [subject]);
  const message = explain(found ? `The ${type} ${nameOf(found)}` : `This ${type}`);
  return new WaystationError('APPROVAL_REQUIRED', message, { entityId: subject.subjectId });
}

function needed({ needs }: ApprovalRule, clearance: Clearance): string {
  return needs === 'full' && clearance === 'own' ? "someone else's approval" : 'approval';
}

async function exemptOf<Given extends Subject>(
  context: Context,
  subjects: readonly Given[],
): Promise<Set<Given>> {
  const items = subjects.map((subject) => ({ ...itemOf(subject), subject }));
  const allowed = await filterAccessible(context, publishDirectly, items);
  return new Set(allowed.map(({ subject }) => subject));
}

/** Compares in the database, to which two contents are the same whatever the order of their keys. */
async function compareWithStored(
  { db }: Context,
  snapshots: readonly Snapshot[],
): Promise<Cleared[]> {
  const { rows } = await sql<Cleared>`
    select given.id as subject_id, given.locale,
      given.content is distinct from (
        select content from publications join versions on versions.id = version_id
        where publications.subject_id = given.id and publications.locale = given.locale) as is_change,
      coalesce((
        select clearance from submissions join versions on versions.id = version_id
        where submissions.subject_id = given.id and submissions.locale = given.locale
          and is_open and not is_outdated and state = 'APPROVED' and content = given.content), 'none') as clearance
    from ${besideLatest(snapshots)}`.execute(db);
  return rows;
}

/**
 * The rule for all publishing. Where a site requires approval, a change goes live only if just that
 * content was approved, if it is a return to a version that has been live, or if the publisher may
 * publish directly.
 */
export async function requireClearance(
  context: Context,
  { type, isPublishedOnly }: { type: string; isPublishedOnly?: boolean },
  candidates: readonly Candidate[],
): Promise<(subject: Subject) => Cleared> {
  const storedOf = bySubject(await compareWithStored(context, candidates));
  const ruleOf = await loadApprovalRules(context, isPublishedOnly ? [] : idsOf(candidates));
  const exempt = await exemptOf(context, candidates);
  const cleared: Cleared[] = [];
  for (const candidate of candidates) {
    const { subjectId, locale, version } = candidate;
    const { isChange = true, clearance: ofDraft = 'none' } = storedOf(candidate) ?? {};
    const vouched = ofDraft === 'none' ? (version?.clearance ?? ofDraft) : ofDraft;
    const clearance = exempt.has(candidate) ? 'full' : vouched;
    const rule = ruleOf(subjectId);
    if (!isPublishedOnly && isChange && version?.minor !== 0 && !isCleared(clearance, rule)) {
      const why = `${needed(rule, clearance)} before it goes live, because of the site ${rule.siteNames[0]}`;
      throw await approvalRequired(context, type, candidate, (name) => `${name} needs ${why}.`);
    }
    cleared.push({ subjectId, locale, isChange, clearance });
  }
  const clearedOf = bySubject(cleared);
  return (subject) => clearedOf(subject) as Cleared;
}

/**
 * For whatever puts subjects on a site. What went live elsewhere under a laxer rule has to be approved
 * first, or publishing there and moving here would be a way round this site's rule.
 */
export async function requireClearedFor(
  context: Context,
  site: SiteRule,
  subjectIds: readonly string[],
): Promise<void> {
  const rule = strictestOf([site]);
  if (rule.needs === 'none' || subjectIds.length === 0) return;
  const lacking = await context.db
    .selectFrom('publications')
    .innerJoin('versions', 'versions.id', 'publications.versionId')
    .select(['subjectType', 'versions.subjectId', 'versions.locale', 'clearance'])
    .where(isAnyOf('publications.subjectId', subjectIds))
    .where('clearance', '<', rule.needs)
    .execute();
  const exempt = await exemptOf(context, lacking);
  const refused = lacking.find((one) => !exempt.has(one));
  if (!refused) return;
  const why = `${needed(rule, refused.clearance)}, which the site ${site.name} requires`;
  throw await approvalRequired(
    context,
    refused.subjectType,
    refused,
    (name) => `${name} went live without ${why}. Submit it for approval first.`,
  );
}
