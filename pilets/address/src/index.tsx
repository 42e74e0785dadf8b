import { addressLines, refuseAddress, type Address } from '@waystation/address-rules';
import type { PiletApi } from '@waystation/portal';
import { AddressEditor } from './AddressEditor';

export function setup(app: PiletApi): void {
  app.registerFieldEditor<Address>({
    type: 'address',
    Editor: AddressEditor,
    refuse: refuseAddress,
    describe: (address) => addressLines(address, 'en').join(', '),
  });
}
