import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';

export interface Running {
  exited: Promise<unknown>;
  stop(): Promise<void>;
}

const retryDelayMs = 1000;

/** Starts a part of the server, and again whenever it ends before `stop`. */
export async function keepRunning(
  name: string,
  start: () => Promise<Running>,
  log?: Logger,
): Promise<Pick<Running, 'stop'>> {
  let isStopping = false;
  let running: Promise<Running | undefined>;

  async function startAgain(): Promise<Running | undefined> {
    while (!isStopping) {
      try {
        return watch(await start());
      } catch (error) {
        log?.error({ err: error }, `${name} could not start again`);
        await sleep(retryDelayMs);
      }
    }
    return undefined;
  }

  function watch(started: Running): Running {
    const onEnd = (cause: unknown): void => {
      if (isStopping) return;
      log?.error({ err: cause }, `${name} has ended, and is being started again`);
      running = startAgain();
    };
    started.exited.then(onEnd, onEnd);
    return started;
  }

  running = start().then(watch);
  await running;
  return {
    async stop() {
      isStopping = true;
      await (await running)?.stop();
    },
  };
}
