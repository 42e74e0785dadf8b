import { notify } from '@waystation/ui';
import { createElement, type FunctionComponent } from 'react';
import { registeredActions } from '../actions/actionRegistry';
import { dataHelpers } from '../dataHelpers';
import { detailsPanels } from '../DetailsPanels';
import { fieldEditors } from '../fields/fieldEditors';
import type { Disposer, PageOptions, PiletApi } from '../piletApi';
import type { Registry } from '../Registry';
import { routeResolvers } from '../routes';
import { explorerSlots } from '../slots/explorerSlots';

export interface TestPage extends PageOptions {
  Component: FunctionComponent;
}

interface TestPiletApi {
  app: PiletApi;
  pages: Map<string, TestPage>;
  /** The first argument of each call, by the name of the call. */
  calls: Map<string, unknown[]>;
  unload: () => void;
}

/** What a station can show goes into the real registries. What only the shell's frame shows is just noted. */
export function testPiletApi(config: object): TestPiletApi {
  const pages = new Map<string, TestPage>();
  const calls = new Map<string, unknown[]>();
  const disposers: Disposer[] = [];

  function untilUnloaded(dispose: Disposer): Disposer {
    disposers.push(dispose);
    return dispose;
  }

  function addTo<Added>(registry: Registry<Added>): (added: Added) => Disposer {
    return (added) => untilUnloaded(registry.add(`test ${disposers.length}`, added));
  }

  const working: Partial<PiletApi> = {
    registerPage(path, Component, options) {
      pages.set(path, { ...options, Component: Component as FunctionComponent });
      return () => pages.delete(path);
    },
    setRouteResolver: (station, resolver) => untilUnloaded(routeResolvers.add(station, resolver)),
    resolveRoute: (station, segments) => routeResolvers.get(station)?.(segments),
    setDataHelper: (key, helper) => untilUnloaded(dataHelpers.add(key, helper)),
    getDataHelper(key, callback) {
      const helper = dataHelpers.get(key);
      const cleanUp = helper === undefined ? undefined : callback(helper as never);
      return untilUnloaded(() => typeof cleanUp === 'function' && cleanUp());
    },
    registerFieldEditor: (editor) => untilUnloaded(fieldEditors.add(editor.type, editor as never)),
    registerAction: addTo(registeredActions),
    registerDetailsPanel: addTo(detailsPanels),
    registerColumn: addTo(explorerSlots.columns),
    registerFilter: addTo(explorerSlots.filters),
    registerBulkAction: addTo(explorerSlots.bulkActions),
    registerRowAction: addTo(explorerSlots.rowActions),
    contain: (Component) => (props) => createElement(Component, props),
    showNotification: notify,
  };
  const meta = { name: 'test-pilet', version: '0.0.0', config };

  const app = new Proxy(working as PiletApi, {
    get(_api, name: string) {
      if (name === 'meta') return meta;
      return (...args: unknown[]) => {
        calls.set(name, [...(calls.get(name) ?? []), args[0]]);
        const call = working[name as keyof PiletApi] as
          ((...args: unknown[]) => unknown) | undefined;
        return call ? call(...args) : () => undefined;
      };
    },
  });
  return { app, pages, calls, unload: () => disposers.splice(0).forEach((dispose) => dispose()) };
}
