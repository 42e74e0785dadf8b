import type { Context } from '../../platform/context';
import { WaystationError } from '../../platform/errors';
import { counted, quoted } from '../../platform/messages';
import { defineOperation } from '../../platform/operations';
import { publish, unpublish } from '../workflow/publishing';
import { isOfSubjects, type Subject } from '../workflow/subject';
import type { Version } from '../workflow/versions';
import { byType, requireAllVisible } from './items';
import { loadOutcome, type ReleasedItem } from './outcome';
import { enterState, publishReleases, requireRelease, type Release } from './release';

export const supersededChoices = ['KEEP', 'ROLL_BACK'] as const;

interface RollBack {
  id: string;
  /** What to do with items that have been published or unpublished since the release. */
  superseded?: (typeof supersededChoices)[number] | null;
}

function loadLastPublished({ db }: Context, subjects: readonly Subject[]): Promise<Version[]> {
  return db
    .selectFrom('versions')
    .selectAll()
    .distinctOn(['subjectId', 'locale'])
    .where(isOfSubjects('versions', subjects))
    .where('minor', '=', 0)
    .orderBy('subjectId')
    .orderBy('locale')
    .orderBy('major', 'desc')
    .execute();
}

function chooseItems(items: readonly ReleasedItem[], { superseded }: RollBack): ReleasedItem[] {
  const existing = items.filter(({ subject }) => subject);
  const [first, ...others] = existing.filter(({ state }) => state === 'SUPERSEDED');
  if (first && !superseded) {
    const more = others.length > 0 ? ` and ${counted(others.length, 'other item')}` : '';
    const message = `${quoted(first.title)}${more} changed on the live site after this release. Say whether to keep that.`;
    throw new WaystationError('CONFLICT', message);
  }
  return existing.filter(
    ({ state }) => state === 'RELEASED' || (state === 'SUPERSEDED' && superseded === 'ROLL_BACK'),
  );
}

/** Puts back what was live before. That needs no approval, and no draft changes. */
export const rollBackRelease = defineOperation({
  permission: publishReleases,
  async run(context, input: RollBack): Promise<Release> {
    const release = await requireRelease(context.db, input.id, { lock: true });
    if (release.state !== 'PUBLISHED')
      throw new WaystationError(
        'CONFLICT',
        'This release is not live, so there is nothing to roll back.',
      );
    const outcome = await loadOutcome(context, release, { lock: true });
    requireAllVisible(outcome);
    const items = chooseItems(outcome.items, input);
    const comment = `Rolled back the release ${quoted(release.name)}`;

    for (const [type, versions] of byType(
      context,
      items.flatMap(({ former }) => former ?? []),
    )) {
      const candidates = versions.map((version) => ({ ...version, version }));
      // A picture that went offline with its last use comes back as it was, and not as its draft is.
      const companions = (await type.companionsOf?.(context, candidates)) ?? [];
      await publish(context, type, candidates, {
        comment,
        pinned: await loadLastPublished(context, companions),
      });
    }
    for (const [type, own] of byType(
      context,
      items.filter(({ former }) => !former),
    ))
      await unpublish(context, type, own);

    await context.db
      .updateTable('releaseItems')
      .set({ formerVersionId: null, releasedVersionId: null })
      .where('releaseId', '=', release.id)
      .execute();
    return enterState(context, release, 'ROLLED_BACK');
  },
});
