// Most of a page is the same on its neighbours: menus, styles, the footer. A partial that reads nothing
// but lasting values is rendered once for them all.
import type { Context, Emitter } from 'liquidjs';
import type { Step } from './step';
import { TextEmitter } from './TextEmitter';

type Globals = Record<string | symbol, unknown>;

interface Output {
  given: readonly unknown[];
  read: [name: string | symbol, value: unknown][];
  html: string;
}

/** What the pages that share it have had from each tag, and for how many more characters it has room. */
export interface Memory {
  outputs: Map<object, Output>;
  room: number;
}

/** A view that has a `Memory` here has its partials reused. Templates cannot name a symbol. */
export const memoryKey = Symbol('memory');

const momentKey = Symbol('moment');
const watchedKey = Symbol('watched');
const lastingValues = new WeakSet<object>();

/** Declares that many pages get this same value, and that nothing in it will change. */
export function lasting<Value extends object>(value: Value): Value {
  lastingValues.add(value);
  return value;
}

function isLasting(value: unknown): boolean {
  return typeof value !== 'object' || value === null || lastingValues.has(value);
}

/** For a filter that may answer differently each time, so that no partial around it is reused. */
export function noteMoment({ globals }: Context): void {
  Reflect.get(globals, momentKey);
}

function watched(globals: Globals, names: Set<string | symbol>): Globals {
  return new Proxy(globals, {
    has: (target, name) => name === watchedKey || name in target,
    get(target, name) {
      names.add(name);
      return target[name];
    },
    getOwnPropertyDescriptor(target, name) {
      names.add(name);
      return Reflect.getOwnPropertyDescriptor(target, name);
    },
  });
}

/** For one tag. It is called with a context of the partial's own, which holds only the values `given`. */
export function reuseOutput(
  render: Step,
): (context: Context, emitter: Emitter, given: readonly unknown[]) => void {
  let differsByPage = false;

  function record(context: Context, memory: Memory, given: readonly unknown[]): string {
    const [globals, names] = [context.globals as Globals, new Set<string | symbol>()];
    const emitter = new TextEmitter();
    context.globals = watched(globals, names);
    render(context, emitter);
    const read: Output['read'] = [...names].map((name) => [name, globals[name]]);
    differsByPage =
      names.has(momentKey) ||
      emitter.buffer.length > memory.room ||
      !read.every(([, value]) => isLasting(value));
    if (differsByPage) return emitter.buffer;
    // This also joins the pieces, which every page would otherwise have to walk.
    const html = emitter.buffer.toWellFormed();
    memory.outputs.set(render, { given, read, html });
    memory.room -= html.length;
    return html;
  }

  return (context, emitter, given) => {
    const globals = context.globals as Globals;
    const memory = differsByPage ? undefined : (globals[memoryKey] as Memory | undefined);
    const known = memory?.outputs.get(render);
    if (
      known?.given.every((value, at) => value === given[at]) &&
      known.read.every(([name, value]) => globals[name] === value)
    )
      emitter.buffer += known.html;
    // One inside another has its turn on a later page, or each would read through all around it.
    else if (memory && !known && !(watchedKey in globals) && given.every(isLasting))
      emitter.buffer += record(context, memory, given);
    else render(context, emitter);
  };
}
