import type { Meta, StoryObj } from '@storybook/react-vite';
import { Send, UsersRound } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { object, string } from 'yup';
import { Badge, Details, RequestError, RichTextField, TextField, type Saved } from '../index';
import { NoteServer } from '../samples/NoteServer';

type Values = Record<'title' | 'body', string>;

interface NoteDetailsProps {
  trouble?: 'loading' | 'not found' | 'failing saves';
  isReadOnly?: boolean;
}

const schema = object({ title: string().required('Enter a title.') });
const toNote = ({ values, revision }: Saved<Values>): Values & { revision: number } => ({
  ...values,
  revision,
});

function NoteDetails({ trouble, isReadOnly }: NoteDetailsProps): ReactNode {
  const [server] = useState(
    () =>
      new NoteServer<Values>(
        { title: 'Caring for oak', body: '<p data-id="a">Oil it twice a year.</p>' },
        300,
      ),
  );

  async function read(): Promise<ReturnType<typeof toNote> | null> {
    if (trouble === 'loading') await new Promise(() => {});
    return trouble === 'not found' ? null : toNote(await server.read());
  }

  return (
    <Details
      noun="note"
      query={{ queryKey: ['note', trouble], queryFn: read }}
      title={(note) => note.title}
      subtitle={() => <Badge>Draft</Badge>}
      values={({ title, body }) => ({ title, body })}
      schema={schema}
      isReadOnly={isReadOnly}
      save={async (changes, baseRevision) => {
        if (trouble === 'failing saves')
          throw new RequestError('NETWORK', 'Check your connection.');
        return toNote(await server.save(changes, baseRevision));
      }}
      actions={({ revision }) => [
        !isReadOnly && {
          label: 'Publish',
          icon: <Send />,
          isPrimary: true,
          doneMessage: `Published revision ${revision}`,
        },
        {
          label: 'Retitle as a colleague',
          icon: <UsersRound />,
          onAction: () => server.change({ title: `Their title ${revision}` }),
          doneMessage: 'Now edit the title to see a conflict',
        },
      ]}
      facts={({ revision }) => [{ label: 'Revision', value: revision }]}
    >
      <TextField name="title" label="Title" counter={60} isRequired />
      <RichTextField name="body" label="Text" />
    </Details>
  );
}

export default {
  title: 'Stations/Details',
  component: NoteDetails,
  parameters: { layout: 'fullscreen' },
} satisfies Meta<NoteDetailsProps>;

type Story = StoryObj<NoteDetailsProps>;

export const Editing: Story = {};
export const ReadOnly: Story = { args: { isReadOnly: true } };
export const FailingSaves: Story = { args: { trouble: 'failing saves' } };
export const Loading: Story = { args: { trouble: 'loading' } };
export const NotFound: Story = { args: { trouble: 'not found' } };
