import type { Context } from '../../platform/context';
import { bySubject } from '../workflow/subject';
import { isSameContent } from '../workflow/submissions';
import { loadLiveVersions, loadVersions, type Version } from '../workflow/versions';
import { loadContents, type Contents, type Item } from './items';
import type { Release } from './release';

export const releasedStates = ['SUPERSEDED', 'RELEASED', 'UNCHANGED'] as const;

export interface ReleasedItem extends Item {
  state: (typeof releasedStates)[number];
  reason?: string;
  former?: Version;
  released?: Version;
}

/** What a published release did, and what has become of that. */
export interface Outcome extends Contents {
  items: ReleasedItem[];
}

function judge(
  { subject, former, released }: Omit<ReleasedItem, 'state'>,
  live?: Version,
): Pick<ReleasedItem, 'state' | 'reason'> {
  if (former?.id === released?.id) return { state: 'UNCHANGED' };
  // By content, since rolling a later release back gives this one's work a new version number.
  if (isSameContent(live?.content, released?.content)) return { state: 'RELEASED' };
  const what = live
    ? `${live.authorName} has published it`
    : subject
      ? 'It has been unpublished'
      : 'It has been deleted';
  return { state: 'SUPERSEDED', reason: `${what} since.` };
}

export async function loadOutcome(
  context: Context,
  release: Release,
  options?: { lock?: boolean },
): Promise<Outcome> {
  const { db } = context;
  const contents = await loadContents(context, release, options);
  const ids = contents.items.flatMap((item) =>
    [item.formerVersionId ?? [], item.releasedVersionId ?? []].flat(),
  );
  const versions = new Map<number | null, Version>(
    (await loadVersions(db, ids)).map((version) => [version.id, version]),
  );
  const liveOf = bySubject(await loadLiveVersions(db, contents.items));
  const items = contents.items.map((stored) => {
    const item = {
      ...stored,
      former: versions.get(stored.formerVersionId),
      released: versions.get(stored.releasedVersionId),
    };
    return { ...item, ...judge(item, liveOf(item)) };
  });
  return { ...contents, items };
}
