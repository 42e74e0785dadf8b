import type { DataHelpersApi, Disposer } from '@waystation/portal';
import { dataHelpers } from '@waystation/portal/shell';
import type { PiralPlugin } from 'piral';
import { register } from '../register';
import { untilUnloaded } from '../untilUnloaded';

export const createDataHelpersApi: PiralPlugin<DataHelpersApi> = () => (pilet) => ({
  setDataHelper: (key, helper) => register(pilet, dataHelpers, key, helper),
  getDataHelper: (key, callback) =>
    untilUnloaded(pilet, follow(key, callback as (helper: unknown) => unknown, pilet.meta.name)),
});

function follow(key: string, callback: (helper: unknown) => unknown, piletName: string): Disposer {
  let current: unknown;
  let cleanUp: unknown;

  function moveTo(helper: unknown): void {
    if (helper === current) return;
    current = helper;
    const previous = cleanUp;
    cleanUp = undefined;
    try {
      if (typeof previous === 'function') previous();
      if (helper !== undefined) cleanUp = callback(helper);
    } catch (error) {
      // This may be running inside the sharing pilet's setup, which must not fail for another's fault.
      console.error(`[${piletName}] The callback for the data helper "${key}" failed.`, error);
    }
  }

  const unsubscribe = dataHelpers.current.subscribe(() => moveTo(dataHelpers.get(key)));
  moveTo(dataHelpers.get(key));
  return () => {
    unsubscribe();
    moveTo(undefined);
  };
}
