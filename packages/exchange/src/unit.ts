/** A piece of markup that a translator places but does not edit. A pair shares its id. */
export interface Code {
  kind: 'open' | 'close' | 'alone';
  id: string;
  /** The markup itself, unless the file leaves it out. */
  data?: string;
}

export type Content = readonly (string | Code)[];

export type UnitState = 'untranslated' | 'outdated' | 'rejected' | 'translated' | 'approved';

/** One text and its translation, in any format. */
export interface Unit {
  id: string;
  sourceLocale?: string;
  locale?: string;
  /** Null in a sheet that has no such column. */
  source: Content | null;
  target: Content | null;
  state?: UnitState;
  /** Says what the exporter had, so that it can tell what has changed when the unit comes back. */
  stamp?: string;
  notes: readonly string[];
  maxLength?: number;
  /** In a sheet, whose cells hold HTML or plain text in place of codes. */
  isHtml?: boolean;
  /** `translate="no"`. */
  isLocked?: boolean;
  /** Why the target cannot be trusted. */
  problem?: string;
}

export interface OutgoingUnit extends Unit {
  sourceLocale: string;
  source: Content;
  /** What it belongs to. Neighbours with the same `key` form a group. */
  owner: { key: string; title: string };
  title: string;
}

export interface Outgoing {
  locale: string;
  units: readonly OutgoingUnit[];
}

/** Joins neighbouring texts and drops empty ones, so that equal content is always written alike. */
export function tidied(parts: Iterable<string | Code>): Content {
  const content: (string | Code)[] = [];
  for (const part of parts) {
    const last = content.at(-1);
    if (typeof part === 'string' && typeof last === 'string')
      content[content.length - 1] = last + part;
    else if (part !== '') content.push(part);
  }
  return content;
}

export function codesIn(content: Content): Code[] {
  return content.filter((part) => typeof part !== 'string');
}

/** Without its codes. */
export function plainText(content: Content): string {
  return content.filter((part) => typeof part === 'string').join('');
}

export function isBlank(content: Content): boolean {
  return content.every((part) => typeof part === 'string' && part.trim() === '');
}

/** Gives codes that have no markup that of their counterparts in `model`. */
export function withDataOf(model: Content, content: Content): Content {
  const keyOf = ({ kind, id }: Code): string => `${kind} ${id}`;
  const known = new Map(codesIn(model).map((code) => [keyOf(code), code.data]));
  return content.map((part) =>
    typeof part === 'string' || part.data !== undefined
      ? part
      : { ...part, data: known.get(keyOf(part)) },
  );
}

/** Splits a list where the key changes. */
export function runsOf<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): [Item, ...Item[]][] {
  const runs: [Item, ...Item[]][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && keyOf(run[0]) === keyOf(item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}
