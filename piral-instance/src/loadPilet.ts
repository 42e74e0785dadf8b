import { notify } from '@waystation/ui';
import { emptyApp, getDefaultLoader, type PiletApi, type PiletLoader } from 'piral-base';

const load = getDefaultLoader();

function reportFailure(name: string): void {
  notify({
    tone: 'warning',
    title: `The plugin ${name} did not start`,
    message: 'Its stations may be missing. Reload, and tell an administrator if it happens again.',
  });
}

/** Piral only logs a pilet that fails, which would leave people looking for a missing station. */
export const loadPilet: PiletLoader = async (entry) => {
  const pilet = await load(entry);
  if (pilet.setup === emptyApp.setup) reportFailure(pilet.name);

  const setup = pilet.setup as (app: PiletApi) => unknown;
  return {
    ...pilet,
    async setup(app: PiletApi) {
      try {
        await setup.call(pilet, app);
      } catch (error) {
        console.error(`[${pilet.name}] Its setup failed.`, error);
        reportFailure(pilet.name);
      }
    },
  };
};
