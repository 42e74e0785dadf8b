import type { Context } from './context';

/** What the hooks of each kind of thing are given. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Modules fill it in.
export interface HookSubjects {}

type Awaitable<Value> = Value | Promise<Value>;

/**
 * All run inside the change's transaction, so a `WaystationError` from any of them refuses it. What
 * a before hook returns is stored instead, and is checked as a person's input would be.
 */
export interface Hooks<Subject> {
  beforeInsert?(context: Context, subject: Subject): Awaitable<Subject | void>;
  afterInsert?(context: Context, subject: Subject): Awaitable<void>;
  beforeUpdate?(context: Context, subject: Subject, previous: Subject): Awaitable<Subject | void>;
  afterUpdate?(context: Context, subject: Subject, previous: Subject): Awaitable<void>;
  beforeDelete?(context: Context, subject: Subject): Awaitable<void>;
  afterDelete?(context: Context, subject: Subject): Awaitable<void>;
}

declare module './plugin' {
  interface Plugin {
    /**
     * @example
     * hooks: { page: { beforeDelete(_context, { name }) {
     *   if (name === 'imprint') throw new WaystationError('FORBIDDEN', 'The imprint must stay.');
     * } } }
     */
    hooks?: { [Kind in keyof HookSubjects]?: Hooks<HookSubjects[Kind]> };
  }
}

/** The hooks that plugins have for one kind of thing. Each runs in the order of the plugins. */
export class HookChain<Subject> {
  private constructor(
    private readonly context: Context,
    private readonly all: readonly Hooks<Subject>[],
  ) {}

  static of<Kind extends keyof HookSubjects>(
    context: Context,
    kind: Kind,
  ): HookChain<HookSubjects[Kind]> {
    const all = context.plugins.flatMap(({ hooks }) => hooks?.[kind] ?? []);
    return new HookChain(context, all as Hooks<HookSubjects[Kind]>[]);
  }

  /** Lets a bulk change skip reading subjects that nobody would see. */
  get isEmpty(): boolean {
    return this.all.length === 0;
  }

  /** An insert when there is no `previous`. Gives what is to be stored. */
  async beforeSave(subject: Subject, previous?: Subject): Promise<Subject> {
    let result = subject;
    for (const hooks of this.all) {
      const changed = previous
        ? await hooks.beforeUpdate?.(this.context, result, previous)
        : await hooks.beforeInsert?.(this.context, result);
      result = changed ?? result;
    }
    return result;
  }

  async afterSave(subject: Subject, previous?: Subject): Promise<void> {
    for (const hooks of this.all) {
      if (previous) await hooks.afterUpdate?.(this.context, subject, previous);
      else await hooks.afterInsert?.(this.context, subject);
    }
  }

  async aroundDelete(subjects: readonly Subject[], remove: () => Promise<void>): Promise<void> {
    for (const subject of subjects)
      for (const hooks of this.all) await hooks.beforeDelete?.(this.context, subject);
    await remove();
    for (const subject of subjects)
      for (const hooks of this.all) await hooks.afterDelete?.(this.context, subject);
  }
}
