import {
  addressLines,
  countries,
  defaultAddress,
  refuseAddress,
  type Address,
} from '@waystation/address-rules';
import { defineFieldType, definePlugin, escapeHtml, toField } from 'waystation';

/** Many places have no postcode. */
const neededParts = ['street', 'city', 'country'] as const;

let countryChoices: string | undefined;

const addressType = defineFieldType<Address>({
  name: 'address',
  title: 'Address',
  // Naming every country takes a moment, which a start should not wait for.
  get settings() {
    countryChoices ??= countries()
      .map(({ value, label }) => `${value} | ${label}`)
      .join('\n');
    return [
      toField({ key: 'street', label: 'Default street', type: 'text' }),
      toField({ key: 'postcode', label: 'Default postcode', type: 'text' }),
      toField({ key: 'city', label: 'Default city', type: 'text' }),
      toField({
        key: 'country',
        label: 'Default country',
        type: 'choice',
        settings: { choices: countryChoices },
      }),
    ];
  },
  defaultValue: defaultAddress,
  refuse: refuseAddress,
  check(address) {
    const missing = neededParts.filter((part) => !address[part].trim());
    return missing.length > 0 ? `Add the ${new Intl.ListFormat('en').format(missing)}.` : undefined;
  },
  render: (address, { locale }) =>
    `<address>${addressLines(address, locale).map(escapeHtml).join('<br>')}</address>`,
});

/** The example of a field type that a plugin adds. Its editor is in the pilet of the same name. */
export const address = definePlugin({ name: 'address', fieldTypes: [addressType] });
