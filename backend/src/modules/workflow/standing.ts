import { contentHash } from '../../platform/contentHash';
import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { groupBy } from '../../platform/groupBy';
import { isCleared, loadApprovalRules, type ApprovalRule } from './approvalRule';
import { bySubject, idsOf, keyOf, type Snapshot } from './subject';
import { isSameContent, loadSubmissions, type OpenSubmission } from './submissions';
import { loadLiveVersions, type Version } from './versions';
import {
  workflowTypeOf,
  type Composition,
  type FoundSubject,
  type WorkflowType,
} from './workflowType';

/** Where a subject stands on its way to the live site. */
export interface Standing extends FoundSubject, Composition {
  workflowType: WorkflowType;
  rule: ApprovalRule;
  live?: Version;
  submission?: OpenSubmission;
  /** Publishing would change what is live. */
  hasChanges: boolean;
  /** What would go live with it. */
  companions: Standing[];
}

interface Options {
  /** Whether to lock the companions. The subjects are the caller's to lock. */
  lock?: boolean;
  /** The subjects are to go live at once. */
  together?: boolean;
}

async function companionsOf(
  context: Context,
  type: WorkflowType,
  compositions: readonly Composition[],
  options: Options,
): Promise<Map<string, Standing[]>> {
  const snapshots = compositions.flatMap(({ content, ...one }) =>
    content ? { ...one, content } : [],
  );
  const companions = (await type.companionsOf?.(context, snapshots)) ?? [];
  const standings: Standing[] = [];
  for (const [name, own] of groupBy(companions, (companion) => companion.type)) {
    const found = await workflowTypeOf(context, name).find(context, own, options);
    standings.push(...(await loadStandings(context, found, options)));
  }
  const standingOf = bySubject(standings);
  const grouped = [...groupBy(companions, ({ of }) => keyOf(of))];
  return new Map(grouped.map(([key, own]) => [key, own.flatMap((one) => standingOf(one) ?? [])]));
}

/** The subjects are of one type. */
export async function loadStandings(
  context: Context,
  subjects: readonly FoundSubject[],
  options: Options = {},
): Promise<Standing[]> {
  if (!subjects[0]) return [];
  const workflowType = workflowTypeOf(context, subjects[0].type);
  const compositions = await workflowType.compose(context, subjects, options);
  const compositionOf = bySubject(compositions);
  const companions = await companionsOf(context, workflowType, compositions, options);
  const ruleOf = await loadApprovalRules(context, idsOf(subjects));
  const liveOf = bySubject(await loadLiveVersions(context.db, subjects));
  const submissionOf = bySubject(await loadSubmissions(context.db, subjects));
  return subjects.map((subject) => {
    const { content, obstacle } = compositionOf(subject) ?? {};
    const [live, open] = [liveOf(subject), submissionOf(subject)];
    const isOutdated = open?.isOutdated || !isSameContent(open?.content, content);
    return {
      ...subject,
      ...{ workflowType, content, obstacle, live },
      rule: ruleOf(subject.subjectId),
      submission: open && { ...open, isOutdated },
      hasChanges: content !== undefined && !isSameContent(content, live?.content),
      companions: companions.get(keyOf(subject)) ?? [],
    };
  });
}

/** Whether there is anything in it to approve. What is live may have got there under a laxer rule. */
export function hasNews({ content, hasChanges, companions, live, rule }: Standing): boolean {
  if (content === undefined) return false;
  return hasChanges || companions.length > 0 || !isCleared(live?.clearance ?? 'none', rule);
}

/** What the rules of its type would refuse it for. */
export async function brokenRulesOf(
  context: Context,
  standing: Standing,
): Promise<string | undefined> {
  const { subjectId, locale, content, workflowType } = standing;
  try {
    if (content !== undefined)
      await workflowType.check?.(context, [{ subjectId, locale, content }]);
    return undefined;
  } catch (error) {
    if (error instanceof WaystationError) return error.message;
    throw error;
  }
}

export function fingerprintOf({ content, companions }: Standing): string {
  return contentHash(JSON.stringify([content, ...companions.map(fingerprintOf)]));
}

/** What a person has seen and agreed to. */
export interface Consent {
  fingerprint?: string | null;
  /** Overrules an obstacle that can be overruled. */
  allowUnapproved?: boolean | null;
}

/** What would go live, once it is ready and is what the person saw. */
export function readySnapshotOf(standing: Standing, consent: Consent = {}): Snapshot {
  const { subjectId, locale, content, obstacle, workflowType } = standing;
  if (consent.fingerprint && consent.fingerprint !== fingerprintOf(standing)) {
    const message = `This ${workflowType.noun} has changed since you saw it. Look at the changes again.`;
    throw new WaystationError('CONFLICT', message);
  }
  if (content === undefined || (obstacle && !consent.allowUnapproved)) throw obstacle;
  return { subjectId, locale, content };
}
