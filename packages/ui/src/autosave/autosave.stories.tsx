import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactNode } from 'react';
import { AutosaveForm, ConflictNotice, DetailsLayout, notify, RichTextField } from '../index';
import { RichTextView, SaveIndicator, Section, Stack, useAutosave } from '../index';
import { NoteServer } from '../samples/NoteServer';

export default { title: 'Stations/Autosave' } satisfies Meta;

export const Indicator: StoryObj = {
  render: () => (
    <Stack>
      {(['saved', 'saving', 'retrying', 'refused', 'invalid', 'conflict'] as const).map(
        (status) => (
          <SaveIndicator key={status} status={status} />
        ),
      )}
    </Stack>
  ),
};

export const Conflict: StoryObj = {
  render: () => (
    <ConflictNotice
      mine="Oil it twice a year."
      theirs="Wax it every spring."
      onResolve={(side) => notify({ title: `Chose ${side}` })}
    />
  ),
};

export const WithPreview: StoryObj = {
  parameters: { layout: 'fullscreen' },
  render: () => (
    <DetailsLayout
      title="Assembly guide"
      preview={<RichTextView html="<p>Schritt 1</p>" lang="de" />}
    >
      <Row number={1} />
    </DetailsLayout>
  ),
};

function Row({ number }: { number: number }): ReactNode {
  const [{ saved, save, read }] = useState(
    () => new NoteServer({ text: `Schritt <strong>${number}</strong>` }, 300),
  );
  const autosave = useAutosave({ key: ['row', number], saved, save, reload: read });
  return (
    <AutosaveForm autosave={autosave}>
      <Stack>
        <RichTextView html={`Step <strong>${number}</strong>`} lang="en" />
        <RichTextField name="text" label={`Step ${number}`} mode="inline" lang="de" isLabelHidden />
      </Stack>
    </AutosaveForm>
  );
}

/** A custom station: hundreds of drafts, each with a revision of its own. */
export const ManyDrafts: StoryObj = {
  parameters: { layout: 'fullscreen' },
  render: () => (
    <DetailsLayout title="Assembly guide" aside={<Section title="Locale">German</Section>}>
      {Array.from({ length: 300 }, (_, index) => (
        <Row key={index} number={index + 1} />
      ))}
    </DetailsLayout>
  ),
};
