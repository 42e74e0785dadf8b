import { useQuery } from '@tanstack/react-query';
import {
  CheckboxGroupInput,
  FieldGroup,
  formikField,
  Loaded,
  type InputProps,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import styles from '../admin.module.css';
import { choosePermissions } from './choosePermissions';
import { permissionsQuery, type Permission } from './rolesApi';

const areaTitles: Record<string, string> = {
  access: 'People and access',
  audit: 'People and access',
  roles: 'People and access',
  users: 'People and access',
  branding: 'Administration',
  bundles: 'Administration',
  names: 'Administration',
  webhooks: 'Administration',
  'share-links': 'Pages',
  sites: 'Navigation',
};

/** A plugin's permissions stand under the part of their keys before the dot. */
function areaOf({ key }: Pick<Permission, 'key'>): string {
  const prefix = key.replace(/\..*/, '');
  return (
    areaTitles[prefix] ?? prefix.charAt(0).toUpperCase() + prefix.slice(1).replaceAll('-', ' ')
  );
}

interface PermissionsInputProps extends InputProps<string[]> {
  /** Offers these alone. */
  among?: readonly string[];
}

function PermissionsInput({ value, onChange, among, ...props }: PermissionsInputProps): ReactNode {
  const query = useQuery(permissionsQuery);

  function areas(all: Permission[]): ReactNode {
    const offered = all.filter(({ key }) => among?.includes(key) ?? true);
    return [...new Set(offered.map(areaOf))]
      .sort()
      .map((area) => (
        <CheckboxGroupInput
          key={area}
          label={area}
          options={offered
            .filter((one) => areaOf(one) === area)
            .map(({ key, title }) => ({ value: key, label: title }))}
          value={value}
          onChange={(after) => onChange(choosePermissions(all, value, after))}
          isReadOnly={props.isReadOnly}
        />
      ));
  }

  return (
    <FieldGroup {...props}>
      <Loaded query={query}>{(all) => <div className={styles.areas}>{areas(all)}</div>}</Loaded>
    </FieldGroup>
  );
}

export const PermissionsField = formikField(PermissionsInput);
