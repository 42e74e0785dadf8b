import { cleanup, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { Dialog } from '../overlays/Dialog';
import { RichTextInput } from '../richText/RichTextInput';
import { FieldGroup } from './FieldGroup';
import { TextInput } from './textFields';

afterEach(cleanup);

// What React Aria needs of a browser, and jsdom lacks.
vi.stubGlobal('CSS', { escape: (text) => text });

test.each([
  ['a group', 'group', FieldGroup],
  ['rich text', 'textbox', RichTextInput],
  ['plain text', 'textbox', TextInput],
])('%s in a dialog is described by its error and its help', (_name, role, Input) => {
  render(
    <Dialog title="Readers">
      <Input label="Groups" value="" error="Choose one." help="Any will do." isReadOnly />
    </Dialog>,
  );
  for (const description of [/Choose one/, /Any will do/]) {
    expect(screen.queryByRole(role, { name: 'Groups', description })).not.toBeNull();
  }
});
