import { LoadingState, Store, useStore } from '@waystation/ui';
import { useEffect, useState, type ComponentType, type FunctionComponent } from 'react';

/**
 * A component whose code is fetched when it is first shown. Unlike `React.lazy`, it needs no default
 * export, tries again after a failure, and shows as soon as it has arrived.
 *
 * @example app.registerPage('/notes', lazyStation(async () => (await import('./Notes')).Notes));
 */
export function lazyStation<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): FunctionComponent<Props> {
  const loaded = new Store<{ Component?: ComponentType<Props> }>({});
  return function LazyStation(props) {
    const { Component } = useStore(loaded);
    const [failure, setFailure] = useState<Error>();
    useEffect(() => {
      if (!loaded.get().Component)
        load().then((Component) => loaded.set({ Component }), setFailure);
    }, []);
    if (failure) throw failure;
    return Component ? <Component {...props} /> : <LoadingState />;
  };
}
