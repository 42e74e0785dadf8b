import { standardStrategy, type PiletLoadingStrategy } from 'piral-base';
import { isBuiltIn } from './piletNames';
import type { PiletRunner } from './PiletRunner';

/** How long the portal waits to open for a team's pilet. It joins when it is ready. */
const patienceMs = 1000;

/** Opens the portal once the built-in pilets are there, whatever the others do. */
export function startPilets(runner: () => PiletRunner): PiletLoadingStrategy {
  return (options, onLoaded) => {
    async function fetchPilets(): Promise<[]> {
      const entries = await options.fetchPilets();
      const all = runner().follow(entries);
      await Promise.all(entries.filter(isBuiltIn).map(({ name = '' }) => runner().settled(name)));
      await Promise.race([all, new Promise((resolve) => setTimeout(resolve, patienceMs))]);
      return [];
    }
    // Piral is left to share the shell's libraries, and to show a feed that cannot be read.
    return standardStrategy({ ...options, fetchPilets }, onLoaded);
  };
}
