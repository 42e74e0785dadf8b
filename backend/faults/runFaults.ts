import { setTimeout as sleep } from 'node:timers/promises';
import { WaystationError } from '../src/platform/errors';
import { seededRandom } from '../src/testing/seededRandom';
import { findDamage } from './findDamage';
import { until, Victim } from './Victim';
import { writers, type Acknowledged } from './writers';

/** In turn, so that a short run has each of them too. */
const targets = ['PostgreSQL', 'Node', 'both'] as const;

const longestPauseMs = 600;

interface FaultRun {
  folder: string;
  kills: number;
  seed: string;
  report(progress: string): void;
}

export interface Outcome {
  acknowledged: Acknowledged;
  damage: string[];
}

/** Kills a server again and again while it is written to, and then looks at what it holds. */
export async function runFaults({ folder, kills, seed, report }: FaultRun): Promise<Outcome> {
  const random = seededRandom(seed);
  const victim = new Victim(folder);
  const acknowledged: Acknowledged = { saves: [], publishes: [], uploads: [], imports: [] };
  const counts = (): number[] => Object.values(acknowledged).map(({ length }) => length);
  const damage: string[] = [];
  let isWriting = true;

  async function keepWriting(write: (typeof writers)[number]): Promise<void> {
    for (let turn = 1; isWriting; turn++) {
      await write(victim, turn, acknowledged).catch((error: Error) => {
        const isOutage = error instanceof WaystationError && error.code === 'UNAVAILABLE';
        if (!isOutage) damage.push(`A write failed, and not for an outage: ${error.message}`);
        return sleep(100);
      });
    }
  }

  try {
    victim.start();
    await victim.untilHealthy();
    const writing = Promise.all(writers.map(keepWriting));
    for (let count = 0; count < kills; count++) {
      const before = counts();
      await until('a write of each kind', () =>
        counts().every((now, index) => now !== before[index]),
      );
      await sleep(random(longestPauseMs));
      const target = targets[count % targets.length];
      if (target !== 'Node') victim.killPostgres();
      if (target !== 'PostgreSQL') {
        await victim.end('SIGKILL');
        victim.start();
      }
      await victim.untilHealthy();
      report(`${count + 1} of ${kills}: killed ${target}`);
    }
    isWriting = false;
    await writing;
    return { acknowledged, damage: [...damage, ...(await findDamage(victim, acknowledged))] };
  } finally {
    isWriting = false;
    await victim.end('SIGTERM');
  }
}
