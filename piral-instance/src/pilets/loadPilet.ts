import { emptyApp, getDefaultLoader } from 'piral-base';
import type { PiletApi, PiletEntry, SinglePilet } from 'piral-base';
import { watchUnloading } from '../plugins/untilUnloaded';
import { explained, PiletFailure } from './failures';

declare const System: {
  addImportMap(map: { integrity: Record<string, string> }): void;
  import(id: string): Promise<unknown>;
  entries(): Iterable<[id: string, module: unknown]>;
  delete(id: string): unknown;
};

const downloadSeconds = 30;
const setupSeconds = 10;

const load = getDefaultLoader();

function within<Result>(seconds: number, step: string, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const late = new PiletFailure('TIMEOUT', `Its ${step} took more than ${seconds} seconds.`);
    const timer = setTimeout(reject, seconds * 1000, late);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Piral only logs why a script failed. SystemJS remembers it, and tells whoever asks again. */
async function explainEmptyPilet(link: string): Promise<never> {
  await System.import(link).catch((error: unknown) => Promise.reject(explained(error)));
  throw new PiletFailure('SETUP', 'Its script exports no setup function.');
}

async function download(
  entry: PiletEntry & { link: string; integrity?: string },
): Promise<SinglePilet> {
  const { link, integrity } = entry;
  // Otherwise a retry would get the same failure, without a request.
  for (const [id, module] of System.entries()) if (module === null) System.delete(id);
  // Piral's v2 and v3 loaders ignore the integrity.
  if (integrity) System.addImportMap({ integrity: { [link]: integrity } });
  const pilet = (await load(entry)) as SinglePilet;
  return pilet.setup === emptyApp.setup ? explainEmptyPilet(link) : pilet;
}

/**
 * Loads a pilet whose `setup` always ends in time. Whatever kept it from starting reaches `onFailure`
 * from there, so that unloading it clears up after every kind of failure.
 */
export async function loadPilet(
  entry: PiletEntry,
  onFailure: (pilet: SinglePilet, error: unknown) => void,
): Promise<SinglePilet> {
  const link = ('link' in entry && entry.link) || '';
  const pilet = await within(downloadSeconds, 'download', download({ ...entry, link })).catch(
    (error: unknown) =>
      ({
        dependencies: {},
        ...entry,
        basePath: link.replace(/[^/]*$/, ''),
        setup: () => Promise.reject(error),
      }) as SinglePilet,
  );

  return {
    ...pilet,
    async setup(app: PiletApi) {
      watchUnloading(app);
      const setUp = async (): Promise<void> => pilet.setup(app);
      await within(setupSeconds, 'setup', setUp()).catch((error) => onFailure(pilet, error));
    },
    teardown(app: PiletApi) {
      // Piral removes only the first.
      for (const styles of document.querySelectorAll<HTMLElement>('link[data-origin]'))
        if (styles.dataset.origin === pilet.name) styles.remove();
      try {
        pilet.teardown?.(app);
      } catch (error) {
        console.error(`[${pilet.name}] Its teardown failed.`, error);
      }
    },
  };
}
