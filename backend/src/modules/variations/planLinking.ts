import { segmentsOf, type PageContent, type Segment } from '@waystation/content';
import { sql } from 'kysely';
import type { Database } from '../../platform/database/connect';
import type { Translation } from '../localization/entity';
import { sourceDraftOf } from '../pages/page';
import type { OpenVariation } from './variation';

type Texts = ReadonlyMap<string, string>;

const stamp = /^[0-9a-f]{32}$/;

/**
 * By a source segment's address, that of the detached segment which stands for it. That is the same
 * one or, where both have the same run of kinds, as an imported translation does, the one in its place.
 */
function pairSegments(source: readonly Segment[], own: readonly Segment[]): Map<string, string> {
  const addressesOf = (segments: readonly Segment[]): Set<string> =>
    new Set(segments.map(({ address }) => address));
  const [ofSource, ofOwn] = [addressesOf(source), addressesOf(own)];
  const isSameShape =
    source.length === own.length && source.every(({ kind }, index) => kind === own[index]?.kind);
  return new Map(
    source.map(({ address }, index) => {
      const inPlace = isSameShape && !ofOwn.has(address) ? own[index]?.address : undefined;
      return [address, inPlace && !ofSource.has(inPlace) ? inPlace : address];
    }),
  );
}

/** A detached segment remembers the source that it was written for by that content's hash. */
async function loadStampedTexts(
  db: Database,
  { page, scope }: OpenVariation,
  stamps: readonly string[],
): Promise<Map<string, Texts>> {
  const hash = sql<string>`md5(content::text)`;
  const versions = await db
    .selectFrom('versions')
    .select(['content', hash.as('stamp')])
    .where('subjectId', '=', page.id)
    .where('locale', '=', page.sourceLocale)
    .where(hash, '=', sql<string>`any(${stamps})`)
    .execute();
  const textsOf = (content: PageContent): Texts =>
    new Map(segmentsOf(content, scope).map(({ address, value }) => [address, value]));
  return new Map(versions.map(({ stamp, content }) => [stamp, textsOf(content as PageContent)]));
}

/** The translations that a detached variation would have once it is linked. It writes nothing. */
export async function planLinking(
  db: Database,
  variation: OpenVariation,
  own: PageContent,
): Promise<Translation[]> {
  const { page, locale, entity, scope } = variation;
  const stored = entity.translations.get(locale) ?? new Map<string, Translation>();
  const stamps = [...new Set([...stored.values()].map(({ translatedFrom }) => translatedFrom))];
  const stamped = await loadStampedTexts(
    db,
    variation,
    stamps.filter((text) => stamp.test(text)),
  );
  const ownSegments = segmentsOf(own, scope);
  // A translator works on the source's draft, and the live source is what gets published.
  const sources = [page.live.get(page.sourceLocale) ?? [], sourceDraftOf(page)].flat();
  const pairs = new Map(
    sources.flatMap(({ content }) => [...pairSegments(segmentsOf(content, scope), ownSegments)]),
  );

  return [...pairs].flatMap(([fieldName, partner]) => {
    const translation = stored.get(partner);
    if (!translation) return [];
    const { value, state, translatedFrom: basis } = translation;
    const translatedFrom = stamp.test(basis) ? stamped.get(basis)?.get(fieldName) : basis;
    const linked = { ...translation, fieldName, translatedFrom: translatedFrom ?? '' };
    if (state === 'UNTRANSLATED' || !value) return { ...linked, value: '' };
    // Nobody has yet seen this text beside the segment that it now translates.
    const isGuess = partner !== fieldName || translatedFrom === undefined;
    return { ...linked, state: isGuess ? 'REVIEW_PENDING' : state };
  });
}
