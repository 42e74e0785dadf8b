import { confirmLeaving, errorMessage, notify, Store, type Notification } from '@waystation/ui';
import { useGlobalStateContext, type GlobalStateContext, type PiletEntry } from 'piral';
import type { SinglePilet } from 'piral-base';
import { reportFailure } from './failures';

type Problem = { state: 'starting' } | { state: 'failed'; message: string };

const runners = new WeakMap<GlobalStateContext, PiletRunner>();

/** A pilet starts again when any of this changes. */
function identityOf(entry?: PiletEntry): string {
  const { link, integrity, config } = { ...entry } as Record<string, unknown>;
  return JSON.stringify([link, integrity, config]);
}

/** Starts, replaces and stops pilets, each by itself, so that the portal runs what its feed lists. */
export class PiletRunner {
  /** The pilets that should be running and are not. */
  readonly absent = new Store<ReadonlyMap<string, Problem>>(new Map());

  #isInUse: (name: string) => boolean = () => false;
  #wanted = new Map<string, PiletEntry>();
  readonly #started = new Map<string, PiletEntry>();
  readonly #turns = new Map<string, Promise<void>>();
  readonly #notifications = new Map<string, () => void>();
  readonly #waiting = new Set<string>();

  constructor(private readonly context: GlobalStateContext) {
    runners.set(context, this);
  }

  /** Resolves once every pilet has started, failed or been left to wait. */
  follow(entries: readonly PiletEntry[]): Promise<void> {
    this.#wanted = new Map(entries.map((entry) => [entry.name ?? '', entry]));
    return this.#updateAll();
  }

  /** A pilet that is in use is not stopped. Each call makes the changes that need not wait any more. */
  holdWhile(isInUse: (name: string) => boolean): void {
    this.#isInUse = isInUse;
    void this.#updateAll();
  }

  /** Resolves when nothing is under way for this pilet. */
  async settled(name: string): Promise<void> {
    await this.#turns.get(name);
  }

  /** Starts a pilet afresh, in the version that the feed lists by now. */
  async restart(name: string): Promise<void> {
    if (this.#isInUse(name) && !(await confirmLeaving())) return;
    await this.#inTurn(name, () => this.#replace(name));
  }

  /** Takes back what a pilet registered before it failed, and says what happened. */
  fail(pilet: SinglePilet, error: unknown): void {
    const { name } = pilet;
    console.error(`[${name}] It did not start.`, error);
    reportFailure(pilet, 'SETUP', error);
    void this.context.removePilet(name);
    this.#setProblem(name, { state: 'failed', message: errorMessage(error) });
    this.#notify(name, {
      tone: 'warning',
      title: `The plugin ${name} did not start`,
      message: 'Its stations are missing.',
      action: { label: 'Try again', onAction: () => void this.restart(name) },
    });
  }

  async #updateAll(): Promise<void> {
    const names = new Set([...this.#wanted.keys(), ...this.#started.keys()]);
    await Promise.all([...names].map((name) => this.#inTurn(name, () => this.#update(name))));
  }

  #inTurn(name: string, step: () => Promise<void>): Promise<void> {
    const turn = (this.#turns.get(name) ?? Promise.resolve()).then(step).catch(console.error);
    this.#turns.set(name, turn);
    return turn;
  }

  async #update(name: string): Promise<void> {
    if (identityOf(this.#wanted.get(name)) === identityOf(this.#started.get(name))) {
      if (this.#waiting.delete(name)) this.#notify(name, undefined);
      return;
    }
    const isRunning = this.#started.has(name) && !this.absent.get().has(name);
    if (!isRunning || !this.#isInUse(name)) return this.#replace(name);
    if (this.#waiting.has(name)) return;
    this.#waiting.add(name);
    this.#notify(name, {
      tone: 'info',
      title: `The plugin ${name} has changed`,
      message: 'It stays as it is until you leave this station.',
    });
  }

  /** The old one goes first, since Piral clears up by name, and would take the new one's styles. */
  async #replace(name: string): Promise<void> {
    const entry = this.#wanted.get(name);
    this.#waiting.delete(name);
    this.#notify(name, undefined);
    this.#setProblem(name, entry && { state: 'starting' });
    if (this.#started.delete(name)) await this.context.removePilet(name);
    if (!entry) return;
    this.#started.set(name, entry);
    await this.context.addPilet(entry);
    if (this.absent.get().get(name)?.state === 'starting') this.#setProblem(name, undefined);
  }

  #setProblem(name: string, problem: Problem | undefined): void {
    const absent = new Map(this.absent.get());
    if (problem) absent.set(name, problem);
    else absent.delete(name);
    this.absent.set(absent);
  }

  #notify(name: string, notification: Notification | undefined): void {
    this.#notifications.get(name)?.();
    if (notification) this.#notifications.set(name, notify(notification));
    else this.#notifications.delete(name);
  }
}

export function runnerOf(context: GlobalStateContext): PiletRunner {
  const runner = runners.get(context);
  if (!runner) throw new Error('This Piral instance is not the portal.');
  return runner;
}

export function usePiletRunner(): PiletRunner {
  return runnerOf(useGlobalStateContext());
}
