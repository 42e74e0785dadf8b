import type { Disposer } from '@waystation/portal';
import type { PiletApi } from 'piral';

const unloaded = new WeakSet<PiletApi>();

/** A setup that was given up on may carry on later, and then must register nothing. */
export function watchUnloading(pilet: PiletApi): void {
  untilUnloaded(pilet, () => unloaded.add(pilet));
}

export function isUnloaded(pilet: PiletApi): boolean {
  return unloaded.has(pilet);
}

/** Runs `dispose` once: when the returned function is called, or else when the pilet is unloaded. */
export function untilUnloaded(pilet: PiletApi, dispose: Disposer): Disposer {
  let isDisposed = false;

  function onUnload({ name }: { name: string }): void {
    if (name === pilet.meta.name) disposeOnce();
  }

  function disposeOnce(): void {
    if (isDisposed) return;
    isDisposed = true;
    pilet.off('unload-pilet', onUnload);
    dispose();
  }

  if (isUnloaded(pilet)) disposeOnce();
  else pilet.on('unload-pilet', onUnload);
  return disposeOnce;
}
