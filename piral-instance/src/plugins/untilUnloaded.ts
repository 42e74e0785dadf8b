import type { Disposer } from '@waystation/portal';
import type { PiletApi } from 'piral';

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

  pilet.on('unload-pilet', onUnload);
  return disposeOnce;
}
