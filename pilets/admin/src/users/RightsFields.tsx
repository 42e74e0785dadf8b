import { useQuery } from '@tanstack/react-query';
import { localesQuery } from '@waystation/portal';
import { CheckboxGroupField } from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { useRoleOptions } from '../roles/rolesApi';

/** Edits a user's `roles` and `locales`. */
export function RightsFields(): ReactNode {
  const { data: locales = [] } = useQuery(localesQuery);
  const { values } = useFormikContext<{ locales: string[] }>();
  // A limit to a locale that has been deleted still holds, so it has to show.
  const tags = new Set([...locales.map(({ tag }) => tag), ...values.locales]);
  const options = [...tags].map((tag) => ({
    value: tag,
    label: locales.find((one) => one.tag === tag)?.name ?? tag,
  }));

  return (
    <>
      <CheckboxGroupField
        name="roles"
        label="Roles"
        help="They hold wherever no access rule says otherwise. A site’s visitors need none."
        options={useRoleOptions()}
      />
      {options.length > 1 && (
        <CheckboxGroupField
          name="locales"
          label="Limit to locales"
          help="They write, approve and publish in these alone, and still read the others. With none ticked, there is no limit."
          options={options}
        />
      )}
    </>
  );
}
