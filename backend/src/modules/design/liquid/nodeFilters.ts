import { assert, type Liquid } from 'liquidjs';

export interface MenuOptions {
  /** How many levels, from the first that is listed. */
  depth?: number;
  /** Without it, a node with no target is listed only where some node below it has one. */
  untargeted?: 'unlinked' | 'hidden';
}

interface Listed {
  readonly children: readonly Listed[];
}

/** The nodes below the site or a node, or those of one list. */
export interface NodeStart {
  list(options: MenuOptions): readonly Listed[];
  find(steps: readonly string[]): Listed | undefined;
}

/** Templates cannot name a symbol. */
const startKey = Symbol('start');

/** Makes a value of the view one that the filters can start from. */
export function startAt<Value extends object>(value: Value, start: NodeStart): Value {
  return Object.assign(value, { [startKey]: start });
}

function startOf(value: unknown): NodeStart | undefined {
  return (value as { [startKey]?: NodeStart } | null | undefined)?.[startKey];
}

function optionsIn(args: readonly unknown[]): MenuOptions {
  const options: MenuOptions = {};
  for (const [name, value] of args.map((arg) => (Array.isArray(arg) ? arg : []))) {
    if (name === 'depth' && Number(value) >= 0) options.depth = Number(value);
    else if (name === 'untargeted' && (value === 'unlinked' || value === 'hidden'))
      options.untargeted = value;
    else assert(false, 'the options are depth: a number, and untargeted: "unlinked" or "hidden"');
  }
  return options;
}

function flattened(items: readonly Listed[]): Listed[] {
  return items.flatMap((item) => [item, ...flattened(item.children)]);
}

export function registerNodeFilters(liquid: Liquid): void {
  const list = (from: unknown, args: unknown[]): readonly Listed[] =>
    startOf(from)?.list(optionsIn(args)) ?? [];

  liquid.registerFilter('find_node', (from: unknown, path: unknown) =>
    startOf(from)?.find(String(path).split('/').filter(Boolean)),
  );
  liquid.registerFilter('children', (from: unknown, ...args: unknown[]) => list(from, args));
  liquid.registerFilter('descendants', (from: unknown, ...args: unknown[]) =>
    flattened(list(from, args)),
  );
}
