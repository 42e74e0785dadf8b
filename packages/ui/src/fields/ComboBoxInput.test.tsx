import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { Sandbox } from '../samples/Sandbox';
import { ComboBoxInput } from './ComboBoxInput';

afterEach(cleanup);

// What React Aria needs of a browser, and jsdom lacks.
vi.stubGlobal('CSS', { escape: (text) => text });

test('before a search has answered, no option is offered that the text has ruled out', async () => {
  const all = ['Afrikaans', 'German'].map((label) => ({ value: label, label }));
  const search = (text) => (text === '' ? Promise.resolve(all) : new Promise(() => {}));
  const onChange = vi.fn();
  render(
    <Sandbox>
      <ComboBoxInput label="Language" value={null} {...{ search, onChange }} />
    </Sandbox>,
  );
  await userEvent.type(await screen.findByRole('combobox'), '{ArrowDown}');
  await screen.findByRole('option', { name: 'Afrikaans' });

  await userEvent.keyboard('ger{ArrowDown}{Enter}');
  expect(onChange.mock.calls).toEqual([[all[1]]]);
});
