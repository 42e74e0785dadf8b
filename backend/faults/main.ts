import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { runFaults } from './runFaults';

function parseCount(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number above 0.');
}

const { kills, seed } = new Command('npm run faults --')
  .description('Kills a server of its own while it is written to, and checks that nothing is lost.')
  .option('--kills <number>', 'how often', parseCount, 100)
  .option('--seed <text>', 'decides the pauses before the kills', '1')
  .parse()
  .opts<{ kills: number; seed: string }>();

const folder = await mkdtemp(path.join(tmpdir(), 'waystation-faults-'));
console.error(`The data and the logs are in ${folder}, which stays if anything is wrong.`);
const { acknowledged, damage } = await runFaults({ folder, kills, seed, report: console.error });

const counts = Object.entries(acknowledged).map(([kind, { length }]) => `${length} ${kind}`);
console.log(`${kills} kills with the seed ${seed}. Acknowledged: ${counts.join(', ')}.`);
console.log(damage.join('\n') || 'Nothing is lost.');
if (damage.length > 0) process.exitCode = 1;
else await rm(folder, { recursive: true });
