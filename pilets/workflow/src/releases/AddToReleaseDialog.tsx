import { useQuery } from '@tanstack/react-query';
import type { AddToReleaseProps } from '@waystation/portal';
import { errorMessage, FormDialog, Notice, notify, SelectField, TextField } from '@waystation/ui';
import { useFormikContext } from 'formik';
import { useRef, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { add, AdditionFields, type Addition } from './AdditionFields';
import { releasePath } from './paths';
import { createRelease, listReleases, openStates, type Release } from './releasesApi';

interface Values extends Addition {
  /** Null for a new one. */
  releaseId: string | null;
  name: string;
}

function ReleaseChoice({ releases }: { releases: readonly Release[] }): ReactNode {
  const { values } = useFormikContext<Values>();
  const options = releases.map(({ id, name }) => ({ value: id, label: name }));
  return (
    <>
      {options.length > 0 && (
        <SelectField name="releaseId" label="Release" noneLabel="A new release" options={options} />
      )}
      {values.releaseId === null && (
        <TextField name="name" label="Name of the new release" isRequired autoFocus />
      )}
    </>
  );
}

export function AddToReleaseDialog({
  type,
  what,
  loadIds,
  locale,
  onDone,
  onClose,
}: AddToReleaseProps): ReactNode {
  const navigate = useNavigate();
  // A second try, after adding has failed, must not make a second release.
  const created = useRef<{ id: string }>(undefined);
  const { data, error, isPending } = useQuery({
    queryKey: ['open releases'],
    queryFn: () => listReleases({ filter: { states: openStates }, limit: 200 }),
    gcTime: 0,
  });
  const releases = data?.items ?? [];

  async function submit({ releaseId, name, ...addition }: Values): Promise<void> {
    const ids = await loadIds();
    const id = releaseId ?? (created.current ??= await createRelease({ name })).id;
    await add(id, type, ids, addition);
    notify({
      title: `Added to “${releases.find((release) => release.id === id)?.name ?? name}”`,
      action: { label: 'Open release', onAction: () => void navigate(releasePath(id)) },
    });
    onDone?.();
  }

  if (isPending) return null;
  return (
    <FormDialog<Values>
      title={`Add ${what} to a release`}
      submitLabel="Add"
      initialValues={{
        releaseId: releases[0]?.id ?? null,
        name: '',
        locale: locale ?? null,
        step: 'PUBLISH',
      }}
      onSubmit={submit}
      onClose={onClose}
    >
      {error && <Notice tone="warning">{errorMessage(error)}</Notice>}
      <ReleaseChoice releases={releases} />
      <AdditionFields type={type} />
    </FormDialog>
  );
}
