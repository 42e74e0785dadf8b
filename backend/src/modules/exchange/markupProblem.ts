import { codesIn, fromHtml, tagNameOf, unpairedTags } from '@waystation/exchange';
import { groupBy } from '../../platform/groupBy';

/** A translator may add these, and word order may split one stretch of them in two, or join two. */
const marks = new Set('b br code em i s span strong sub sup u'.split(' '));

/** Many scripts have no italics. */
const dispensable = new Set(['em', 'i', 'br']);

function countTags(html: string): Map<string, number> {
  const names = codesIn(fromHtml(html)).flatMap((code) =>
    code.kind === 'close' ? [] : (tagNameOf(code) ?? []),
  );
  return new Map([...groupBy(names, String)].map(([name, { length }]) => [name, length]));
}

function compare(html: string, model: string): string | undefined {
  const known = new Set(unpairedTags(model));
  const unpaired = unpairedTags(html).find((tag) => !known.has(tag));
  if (unpaired) return `${unpaired.slice(0, 60)} lacks its partner, or crosses another pair.`;
  const [given, wanted] = [countTags(html), countTags(model)];
  for (const [name, count] of wanted) {
    const least = dispensable.has(name) ? 0 : marks.has(name) ? 1 : count;
    if ((given.get(name) ?? 0) < least) return `The source's <${name}> is missing.`;
  }
  const added = [...given.keys()].find((name) => !marks.has(name) && !wanted.has(name));
  return added && `<${added.slice(0, 60)}> is not in the source.`;
}

/** Why rich text cannot stand for its source. It may differ from that as the present translation does. */
export function markupProblem(html: string, source: string, present: string): string | undefined {
  const problem = compare(html, source);
  return problem && (present === '' || compare(html, present)) ? problem : undefined;
}
