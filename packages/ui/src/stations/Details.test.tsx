import { useQueryClient } from '@tanstack/react-query';
import { act, cleanup, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useState } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { number, object, string } from 'yup';
import { discardUnsavedWork } from '../autosave/unsavedWork';
import { Details, NumberField, RequestError, TextField, TextInput, useAutosave } from '../index';
import { NoteServer } from '../samples/NoteServer';
import { Sandbox } from '../samples/Sandbox';

const schema = object({
  title: string().required('Enter a title.'),
  stars: number().typeError('Enter a number.').nullable(),
});
const toNote = ({ values, revision }) => ({ ...values, revision });

async function openDetails() {
  const server = new NoteServer({ title: 'Oak', body: '', stars: 3 }, 5);
  const read = vi.fn(() => server.read().then(toNote));
  const publish = vi.fn();
  let client;
  function Station() {
    client = useQueryClient();
    return (
      <Details
        noun="note"
        query={{ queryKey: ['note'], queryFn: read }}
        title={(note) => note.title}
        values={({ revision, ...values }) => values}
        schema={schema}
        save={(...args) => server.save(...args).then(toNote)}
        actions={(note) => [{ label: 'Publish', onAction: () => publish(note) }]}
      >
        <TextField name="title" label="Title" />
        <TextField name="body" label="Body" />
        <NumberField name="stars" label="Stars" />
      </Details>
    );
  }
  render(<Station />, { wrapper: Sandbox });
  await screen.findByText('Saved');
  async function refetch() {
    await act(() => client.invalidateQueries());
    await act(() => new Promise((resolve) => setTimeout(resolve)));
  }
  return { server, read, publish, refetch };
}

afterEach(() => {
  act(discardUnsavedWork);
  cleanup();
});

test('an action saves first, and sees the revision that this made', async () => {
  const { publish } = await openDetails();
  await userEvent.type(screen.getByLabelText('Title'), ' stool');
  await userEvent.click(screen.getByRole('button', { name: 'Publish' }));
  await waitFor(() => expect(publish).toHaveBeenCalledOnce());
  expect(publish.mock.calls[0][0]).toMatchObject({ title: 'Oak stool', revision: 2 });
});

test('an action does not run while something cannot be saved', async () => {
  const { publish } = await openDetails();
  await userEvent.clear(screen.getByLabelText('Title'));
  await userEvent.click(screen.getByRole('button', { name: 'Publish' }));
  await screen.findByText(/Some changes are not saved yet/);
  expect(publish).not.toHaveBeenCalled();
});

test("a refetch brings in someone else's field and leaves the one being typed", async () => {
  const { server, refetch } = await openDetails();
  await userEvent.type(screen.getByLabelText('Body'), 'Half');
  server.change({ title: 'Ash' });
  await refetch();
  await userEvent.keyboard(' way');
  await screen.findByText('Saved', {}, { timeout: 5000 });
  expect(screen.getByLabelText('Title').value).toBe('Ash');
  expect(server.saved.values).toMatchObject({ title: 'Ash', body: 'Half way' });
});

test.each([
  ['fails', () => Promise.reject(new RequestError('NETWORK', 'No connection.'))],
  ['finds it deleted', async () => null],
])('a refetch that %s leaves unsaved text on screen', async (_case, answer) => {
  const { read, refetch } = await openDetails();
  await userEvent.type(screen.getByLabelText('Stars'), ' or so');
  read.mockImplementation(answer);
  await refetch();
  expect(screen.getByLabelText('Stars').value).toBe('3 or so');
  expect(screen.getByText('Enter a number.')).toBeTruthy();
});

test('a draft outlives its row, and is there when the row comes back', async () => {
  const server = new NoteServer({ title: 'Oak' });
  function Row() {
    const draft = useAutosave({
      key: ['row'],
      saved: server.saved,
      save: server.save,
      reload: server.read,
      schema,
    });
    return (
      <TextInput
        label="Title"
        value={draft.values.title}
        onChange={(title) => draft.edit({ title })}
      />
    );
  }
  function Rows() {
    const [isShown, setShown] = useState(true);
    return (
      <>
        <button onClick={() => setShown(!isShown)}>Scroll</button>
        {isShown && <Row />}
      </>
    );
  }
  render(<Rows />, { wrapper: Sandbox });
  await userEvent.clear(screen.getByLabelText('Title'));
  await userEvent.dblClick(screen.getByText('Scroll'));
  expect(screen.getByLabelText('Title').value).toBe('');

  await userEvent.type(screen.getByLabelText('Title'), 'Ash');
  await userEvent.click(screen.getByText('Scroll'));
  await waitFor(() => expect(server.saved.values.title).toBe('Ash'));
});
