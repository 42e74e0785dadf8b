import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useState } from 'react';
import { MemoryRouter } from 'react-router';
import { afterEach, expect, test, vi } from 'vitest';
import { RichTextInput } from './RichTextInput';

const network = vi.hoisted(() => {
  let deliver;
  return { arrival: new Promise((resolve) => (deliver = resolve)), deliver };
});
vi.mock('./RichTextEditor', async (original) => network.arrival.then(original));

afterEach(cleanup);

// What ProseMirror needs of a browser, and jsdom lacks.
Range.prototype.getClientRects = () => [];
Range.prototype.getBoundingClientRect = () => document.body.getBoundingClientRect();

function Field({ label, mode, initial }) {
  const [value, setValue] = useState(initial);
  return (
    <>
      <RichTextInput {...{ label, mode, value }} onChange={setValue} />
      <output data-testid={label}>{value.replace(/ data-id="\w+"/g, '')}</output>
    </>
  );
}

test('what is typed or pasted before the editor has arrived is kept, in each field', async () => {
  render(
    <MemoryRouter>
      <Field label="German" mode="inline" initial="Guten" />
      <Field label="Body" mode="block" initial="" />
    </MemoryRouter>,
  );
  const paste = (data) =>
    fireEvent.paste(document.body, {
      clipboardData: { getData: (type) => data[type] ?? '', files: [] },
    });
  await userEvent.keyboard('{Tab} Tag');
  paste({ 'text/plain': ', <Ada>' });
  await userEvent.keyboard('!{Tab}Comw{Backspace}e <b>{Control>}s{/Control}{Enter}by ');
  paste({ 'text/plain': 'ferry', 'text/html': '<strong onclick="sink()">ferry</strong>' });
  network.deliver();

  const body = screen.getByTestId('Body');
  await waitFor(
    () => expect(body.textContent).toBe('<p>Come &lt;b&gt;</p><p>by <strong>ferry</strong></p>'),
    {
      timeout: 20_000,
    },
  );
  expect(screen.getByTestId('German').textContent).toBe('Guten Tag, &lt;Ada&gt;!');
  expect(document.activeElement).toBe(screen.getByRole('textbox', { name: 'Body' }));
}, 30_000);
