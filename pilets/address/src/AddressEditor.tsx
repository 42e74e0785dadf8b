import { countries, defaultAddress, type Address } from '@waystation/address-rules';
import type { FieldEditorProps } from '@waystation/portal';
import { Button, FieldGroup, SelectInput, Stack, TextInput, type InputProps } from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import styles from './address.module.css';

const noAddress = defaultAddress({});

export function AddressEditor({
  value: address = noAddress,
  onChange,
  settings,
  ...input
}: FieldEditorProps<Address>): ReactNode {
  const { isReadOnly, lang } = input;
  const [options] = useState(countries);
  const defaults = defaultAddress(settings);
  const isFilled = (some: Address): boolean => Object.values(some).some(Boolean);

  function part(name: keyof Address): Omit<InputProps<string>, 'label'> {
    return {
      isReadOnly,
      lang,
      value: address[name],
      onChange: (text) => onChange({ ...address, [name]: text }),
    };
  }

  return (
    <FieldGroup {...input}>
      <TextInput label="Street" {...part('street')} />
      <div className={styles.place}>
        <TextInput label="Postcode" {...part('postcode')} />
        <TextInput label="City" {...part('city')} />
      </div>
      <SelectInput
        label="Country"
        options={options}
        isReadOnly={isReadOnly}
        value={address.country || null}
        onChange={(country) => onChange({ ...address, country: country ?? '' })}
      />
      {!isReadOnly && (isFilled(address) || isFilled(defaults)) && (
        <Stack direction="row">
          <Button size="small" onPress={() => onChange(isFilled(address) ? undefined : defaults)}>
            {isFilled(address) ? 'Clear address' : 'Use the default'}
          </Button>
        </Stack>
      )}
    </FieldGroup>
  );
}
