import type { Disposer, ExplorerSlot, ExplorerSlotsApi } from '@waystation/portal';
import { explorerSlots, type Registry } from '@waystation/portal/shell';
import type { PiralPlugin } from 'piral';
import { checkRegistration } from '../checkRegistration';
import { containerFor, orFalse } from '../containment';
import { register } from '../register';

export const createExplorerSlotsApi: PiralPlugin<ExplorerSlotsApi> = (context) => (pilet) => {
  const Contained = containerFor(context, pilet);

  /** Two of one name may be for different types. */
  function add<Added extends ExplorerSlot>(slot: Registry<Added>, added: Added): Disposer {
    checkRegistration(added, ['name', 'entityTypes']);
    const disposers = added.entityTypes.map((type) =>
      register(pilet, slot, `${type} ${added.name}`, { ...added, entityTypes: [type] }),
    );
    return () => disposers.forEach((dispose) => dispose());
  }

  return {
    registerColumn: ({ Cell, ...column }) =>
      add(explorerSlots.columns, {
        ...column,
        Cell: (row) => <Contained render={() => <Cell {...row} />} />,
      }),
    registerFilter(filter) {
      const narrow = orFalse(pilet, `the filter "${filter.name}"`, filter.narrow);
      return add(explorerSlots.filters, {
        ...filter,
        narrow: (wider, value) => narrow(wider, value) || wider,
      });
    },
    registerBulkAction: ({ renderDialog, ...action }) =>
      add(explorerSlots.bulkActions, {
        ...action,
        renderDialog: renderDialog && ((props) => <Contained render={() => renderDialog(props)} />),
      }),
    registerRowAction: (action) =>
      add(explorerSlots.rowActions, {
        ...action,
        offer: orFalse(pilet, `the action "${action.name}"`, action.offer),
      }),
  };
};
