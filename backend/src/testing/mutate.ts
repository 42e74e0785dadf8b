import { seededRandom } from './seededRandom';

/** What readers tend to trip over, in JSON, XML and URLs. */
const splinters = [
  ...String.raw`< > </ /> <![CDATA[ ]]> <!-- & &#0; &#xD800; &#99999999; &lol; " ' { } [ ] , : null true [] {}`.split(
    ' ',
  ),
  ...String.raw`-1 1e999 99999999999999999999 \ \u0000 \ud800 __proto__ constructor toString % %00 %ff %ed%a0%80`.split(
    ' ',
  ),
  ...['../', '//', '?', '#', '=', '\0', '\n', '\ufeff', '\u202e', '😀', ' ', '', 'x'.repeat(3000)],
];

/** Copies of a good input with one to three faults each. `WAYSTATION_FUZZ_SEED` gives other ones. */
export function* mutationsOf(good: string, count: number): Generator<string> {
  const random = seededRandom(process.env.WAYSTATION_FUZZ_SEED ?? '1');
  const oneOf = <Item>(items: readonly Item[]): Item | undefined => items[random(items.length)];

  function mutate(text: string): string {
    const start = random(text.length + 1);
    // A change to one whole value leaves the syntax sound, and so gets further in.
    const values = [...text.matchAll(/(?<=[:=]")[^"]*(?=")|(?<=>)[^<>]+(?=<)|(?<=[/=])[\w-]+/g)];
    const value = random(4) > 0 ? oneOf(values) : undefined;
    const [from, length] = value ? [value.index, value[0].length] : [start, random(20)];
    const patch = random(3) > 0 ? oneOf(splinters) : oneOf(values)?.[0];
    return text.slice(0, from) + (patch ?? '') + text.slice(from + length);
  }

  const rounds = count * Number(process.env.WAYSTATION_FUZZ_FACTOR ?? 1);
  for (let round = 0; round < rounds; round++) {
    let text = mutate(good);
    for (let faults = random(3); faults > 0; faults--) text = mutate(text);
    yield text;
  }
}
