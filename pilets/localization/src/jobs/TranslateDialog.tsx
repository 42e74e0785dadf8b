import { useQuery } from '@tanstack/react-query';
import { downloadFile, useLocaleOptions, type TranslatePagesProps } from '@waystation/portal';
import {
  Button,
  CheckboxGroupField,
  counted,
  Dialog,
  errorMessage,
  FormDialog,
  LoadingState,
  Notice,
} from '@waystation/ui';
import { notify, RadioGroupField, SelectField, Stack, usePreference } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { array, object } from 'yup';
import { exportTranslations, formatOptions } from '../exchange/exportFiles';
import { jobPath } from '../paths';
import styles from './jobs.module.css';
import { PlannedCopies } from './PlannedCopies';
import { planQuery, translatePages, type Plan } from './translateApi';

interface Values {
  locales: string[];
  kind: string;
  relationTypes: string[];
  format: string;
}

const schema = object({ locales: array().min(1, 'Choose at least one locale.') });

const kinds = [
  { value: 'linked', label: 'Linked', description: 'They keep the structure of their source.' },
  {
    value: 'detached',
    label: 'Detached',
    description: 'They are copies with blocks of their own.',
  },
];

const formats = [
  ...formatOptions,
  { value: 'pages', label: 'Page XML', description: 'Whole pages, for another system' },
];

function TranslateForm({
  plan,
  what,
  selection,
  locale,
  onDone,
  onClose,
}: TranslatePagesProps & { plan: Plan }): ReactNode {
  const { moduleTitle, pages } = plan.translationPlan;
  const [format, rememberFormat] = usePreference('translate.format');
  const navigate = useNavigate();
  const copies = pages.flatMap((page) => page.copies);
  const locales = useLocaleOptions().flatMap((option) => {
    const own = copies.filter((copy) => copy.locale === option.value);
    const obstacle = own.every((copy) => copy.obstacle) ? own[0]?.obstacle : undefined;
    return own.length > 0
      ? { ...option, isDisabled: Boolean(obstacle), description: obstacle ?? undefined }
      : [];
  });
  const circles = plan.relationTypes
    .filter(({ isCircle, isBuiltIn }) => isCircle && !isBuiltIn)
    .map(({ key, name }) => ({ value: key, label: name }));

  async function translate({ kind, format, ...values }: Values): Promise<void> {
    const start = await translatePages({ ...values, selection, isDetached: kind === 'detached' });
    const { job, createdCount, pageIds, localizationIds } = start;
    if (job) {
      notify({
        tone: job.state === 'WAITING' ? undefined : 'warning',
        title:
          job.state === 'WAITING' ? `Job ${job.id} has started` : `Job ${job.id} could not start`,
        message: job.message,
        action: { label: 'Show job', onAction: () => void navigate(jobPath(job.id)) },
      });
    } else {
      if (format === 'pages') await downloadFile('/api/v1/pages.xml', { ids: pageIds });
      else await exportTranslations({ format, selection: { ids: localizationIds } });
      rememberFormat(format);
      notify({
        title: createdCount > 0 ? `Created ${counted(createdCount, 'variation')}` : 'Downloaded',
      });
    }
    onDone?.();
  }

  const chosen = locales.filter(
    ({ value, isDisabled }) => !isDisabled && (value === locale || locales.length === 1),
  );
  return (
    <FormDialog<Values>
      title={`Translate ${what}`}
      submitLabel={moduleTitle ? `Send to ${moduleTitle}` : 'Create and download'}
      initialValues={{
        locales: chosen.map(({ value }) => value),
        kind: 'linked',
        relationTypes: [],
        format: format ?? 'xliff12',
      }}
      schema={schema}
      size="wide"
      onSubmit={translate}
      onClose={onClose}
    >
      <div className={styles.columns}>
        <Stack gap={4}>
          <CheckboxGroupField name="locales" label="Into" options={locales} />
          <RadioGroupField name="kind" label="New variations are" options={kinds} />
          {!moduleTitle && circles.length > 0 && (
            <CheckboxGroupField
              name="relationTypes"
              label="They also join their source in"
              options={circles}
            />
          )}
          {!moduleTitle && <SelectField name="format" label="Download as" options={formats} />}
        </Stack>
        <PlannedCopies pages={pages} />
      </div>
    </FormDialog>
  );
}

export function TranslateDialog(props: TranslatePagesProps): ReactNode {
  const { data: plan, error } = useQuery(planQuery(props.selection));
  const hasTargets = plan?.translationPlan.pages.some(({ copies }) => copies.length > 0);
  if (plan && hasTargets) return <TranslateForm {...props} plan={plan} />;
  return (
    <Dialog
      title={`Translate ${props.what}`}
      onClose={props.onClose}
      footer={<Button onPress={props.onClose}>Close</Button>}
    >
      {plan && (
        <Notice>
          There is no other active locale. An administrator can add one under Settings.
        </Notice>
      )}
      {!plan && (error ? <Notice tone="danger">{errorMessage(error)}</Notice> : <LoadingState />)}
    </Dialog>
  );
}
