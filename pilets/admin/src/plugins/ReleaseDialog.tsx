import { CheckboxGroupField, FormDialog, Muted, Notice, NumberField } from '@waystation/ui';
import { notify, RadioGroupField } from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { array, mixed, number, object } from 'yup';
import { useGroupOptions } from '../users/useGroupOptions';
import { audienceOf, versionIn } from './piletParts';
import { releasePilet, type Pilet, type ReleaseInput, type Version } from './pluginsApi';

interface Values {
  audience: ReleaseInput['audience'];
  groupIds: string[];
  percentage: number | null;
}

interface ReleaseDialogProps {
  pilet: Pilet;
  version: Version;
  onClose: () => void;
}

const audiences = [
  { value: 'ME', label: 'Just me' },
  { value: 'GROUPS', label: 'Some groups' },
  { value: 'PERCENTAGE', label: 'A percentage of people' },
  { value: 'EVERYONE', label: 'Everyone' },
];

const percentageRule = 'Enter a whole number from 1 to 100.';

const schema = object({
  groupIds: array().when('audience', {
    is: 'GROUPS',
    then: (ids) => ids.min(1, 'Choose at least one group.'),
  }),
  percentage: mixed()
    .nullable()
    .when('audience', {
      is: 'PERCENTAGE',
      then: () =>
        number()
          .typeError(percentageRule)
          .required(percentageRule)
          .integer(percentageRule)
          .min(1, percentageRule)
          .max(100, percentageRule),
    }),
});

function initialValuesOf({ rollout }: Pilet): Values {
  const groupIds = rollout?.groups.map(({ id }) => id) ?? [];
  const values = { groupIds, percentage: rollout?.percentage ?? 10 };
  if (rollout?.percentage) return { ...values, audience: 'PERCENTAGE' };
  return { ...values, audience: groupIds.length > 0 ? 'GROUPS' : 'ME' };
}

function Reach({ pilet, version }: Omit<ReleaseDialogProps, 'onClose'>): ReactNode {
  const { audience } = useFormikContext<Values>().values;
  const groups = useGroupOptions();
  const partial = versionIn(pilet, 'PARTLY_RELEASED');
  if (audience === 'EVERYONE') return <Muted>Open portals change over without a reload.</Muted>;
  return (
    <>
      {audience === 'GROUPS' && (
        <CheckboxGroupField
          name="groupIds"
          label="Groups"
          help={groups.length === 0 ? 'There are no groups yet.' : undefined}
          options={groups}
        />
      )}
      {audience === 'PERCENTAGE' && (
        <NumberField
          name="percentage"
          label="Percentage"
          help="The same people each time. Raising it only adds more."
        />
      )}
      {partial && partial.version !== version.version && (
        <Notice tone="warning">
          This ends the release of {partial.version} to <bdi>{audienceOf(pilet)}</bdi>.
        </Notice>
      )}
      {audience !== 'ME' && (
        <Muted>If it fails for three people, it is rolled back by itself.</Muted>
      )}
    </>
  );
}

export function ReleaseDialog({ pilet, version, onClose }: ReleaseDialogProps): ReactNode {
  async function release({ audience, groupIds, percentage }: Values): Promise<void> {
    const reach = audience === 'PERCENTAGE' ? { percentage } : { groupIds };
    await releasePilet({ name: pilet.name, version: version.version, audience, ...reach });
    notify({ title: `Version ${version.version} released` });
  }

  return (
    <FormDialog
      title={`Release ${version.version}`}
      submitLabel="Release"
      initialValues={initialValuesOf(pilet)}
      schema={schema}
      onSubmit={release}
      onClose={onClose}
    >
      <RadioGroupField name="audience" label="Who gets it" options={audiences} />
      <Reach pilet={pilet} version={version} />
    </FormDialog>
  );
}
