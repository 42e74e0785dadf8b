import type { Glossary } from '../Glossary';

export interface Side {
  /** As it is stored, with any markup. */
  value: string;
  /** What a reader sees of it. */
  text: string;
  locale: string;
  language: string;
}

export interface CheckedPair {
  source: Side;
  target: Side;
  isRichText: boolean;
  glossary?: Glossary;
}

/** Answers with a sentence for each thing that looks wrong. Neither side is empty. */
export type Check = (pair: CheckedPair) => string[];

/** The items that `others` has no counterpart for, counting repeats. */
function unmatched(items: readonly string[], others: readonly string[]): string[] {
  const spare = new Map<string, number>();
  for (const other of others) spare.set(other, (spare.get(other) ?? 0) + 1);
  return items.filter((item) => {
    const count = spare.get(item) ?? 0;
    spare.set(item, count - 1);
    return count <= 0;
  });
}

/** A sentence for each thing that only one side has. `name` starts it, as in "The placeholder {x}". */
export function missingAndExtra(
  inSource: readonly string[],
  inTarget: readonly string[],
  name: (item: string) => string,
): string[] {
  return [
    ...unmatched(inSource, inTarget).map((item) => `${name(item)} is missing.`),
    ...unmatched(inTarget, inSource).map((item) => `${name(item)} is not in the source.`),
  ];
}

export function distinct(items: Iterable<string>): string[] {
  return [...new Set(items)];
}
