import { wordsOf, type Paragraph } from './model';
import { writeInlines } from './writeRichText';

const validId = /^[a-z0-9][a-z0-9-]{0,39}$/;
const leastSimilarity = 0.5;

/** Comparing every pair is quadratic. Beyond this many, only text and position count. */
const mostComparisons = 40_000;

type Matcher = (nameless: Paragraph[], unclaimed: Paragraph[]) => [Paragraph, Paragraph][];

/**
 * Gives every paragraph an id of its own. One that came without takes over the id of the
 * `previous` paragraph that it most likely is, trying the surest evidence first.
 */
export function assignIds(paragraphs: Paragraph[], previous: Paragraph[]): void {
  const taken = new Set<string | undefined>();
  const claim = (paragraph: Paragraph, id = ''): void => {
    paragraph.id = validId.test(id) && !taken.has(id) ? id : undefined;
    taken.add(paragraph.id);
  };
  for (const paragraph of paragraphs) claim(paragraph, paragraph.id);

  const matchers = [
    equalIn(({ tag, inlines }) => `${tag} ${writeInlines(inlines)}`),
    equalIn(wordsOf),
    similar,
    inSamePlace(paragraphs, previous),
  ];
  for (const match of matchers) {
    const nameless = paragraphs.filter(({ id }) => !id);
    const unclaimed = previous.filter(({ id }) => id && !taken.has(id));
    if (nameless.length === 0 || unclaimed.length === 0) break;
    for (const [paragraph, old] of match(nameless, unclaimed)) {
      if (!paragraph.id) claim(paragraph, old.id);
    }
  }

  // A new paragraph must not inherit the translations of a deleted one.
  for (const { id } of previous) taken.add(id);
  for (const [position, paragraph] of paragraphs.entries()) {
    for (let attempt = 0; !paragraph.id; attempt++) {
      claim(paragraph, shortHash(`${position} ${attempt} ${wordsOf(paragraph)}`));
    }
  }
}

function equalIn(keyOf: (paragraph: Paragraph) => string): Matcher {
  return (nameless, unclaimed) => {
    const waiting = new Map<string, Paragraph[]>();
    for (const old of unclaimed.toReversed()) {
      const key = keyOf(old);
      const equals = waiting.get(key) ?? [];
      equals.push(old);
      waiting.set(key, equals);
    }
    return nameless.flatMap((paragraph) => {
      const old = waiting.get(keyOf(paragraph))?.pop();
      return old ? [[paragraph, old]] : [];
    });
  };
}

/** Most alike first. Runs of characters are compared, since not every script spaces its words. */
const similar: Matcher = (nameless, unclaimed) => {
  if (nameless.length * unclaimed.length > mostComparisons) return [];
  const candidates = unclaimed.map((old) => ({ old, trigrams: trigramsOf(old) }));
  return nameless
    .flatMap((paragraph) => {
      const own = trigramsOf(paragraph);
      return candidates.map(({ old, trigrams }) => ({
        paragraph,
        old,
        score: overlap(own, trigrams),
      }));
    })
    .filter(({ score }) => score >= leastSimilarity)
    .sort((one, other) => other.score - one.score)
    .map(({ paragraph, old }) => [paragraph, old]);
};

/** Paragraphs that replace as many others after the same neighbour were rewritten in place. */
function inSamePlace(paragraphs: Paragraph[], previous: Paragraph[]): Matcher {
  return (nameless, unclaimed) => {
    const oldRuns = runsByNeighbour(previous, new Set(unclaimed));
    return [...runsByNeighbour(paragraphs, new Set(nameless))].flatMap(([neighbour, run]) => {
      const oldRun = oldRuns.get(neighbour);
      if (oldRun?.length !== run.length) return [];
      return run.map((paragraph, index) => [paragraph, oldRun[index]] as [Paragraph, Paragraph]);
    });
  };
}

/** Unbroken runs of `members`, by the id of the paragraph before each. */
function runsByNeighbour(all: Paragraph[], members: Set<Paragraph>): Map<string, Paragraph[]> {
  let run: Paragraph[] = [];
  const runs = new Map([['', run]]);
  for (const paragraph of all) {
    if (members.has(paragraph)) run.push(paragraph);
    else if (paragraph.id) runs.set(paragraph.id, (run = []));
  }
  return runs;
}

function trigramsOf(paragraph: Paragraph): Set<string> {
  const text = wordsOf(paragraph).slice(0, 1000).toLowerCase();
  return new Set(Array.from({ length: text.length - 2 }, (_, at) => text.slice(at, at + 3)));
}

function overlap(one: Set<string>, other: Set<string>): number {
  let shared = 0;
  for (const trigram of one) if (other.has(trigram)) shared++;
  return (2 * shared) / (one.size + other.size || 1);
}

/** FNV-1a. Ids come from the text rather than from chance, so that cleaning is repeatable. */
function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return (hash >>> 0).toString(36).padStart(7, '0');
}
