import { createHash } from 'node:crypto';

/** Gives whole numbers from 0 to one below `limit`, the same ones for the same seed. */
export function seededRandom(seed: string): (limit: number) => number {
  let count = 0;
  return (limit) =>
    createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() % limit;
}
