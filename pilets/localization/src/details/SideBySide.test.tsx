import { QueryClientProvider } from '@tanstack/react-query';
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { localesQuery, queryClient } from '@waystation/portal';
import { currentViewer } from '@waystation/portal/shell';
import { discardUnsavedWork } from '@waystation/ui';
import { MemoryRouter } from 'react-router';
import { afterEach, expect, test, vi } from 'vitest';
import { sampleField } from './sampleField';
import { SideBySide } from './SideBySide';
import { useTranslation } from './useTranslation';

// Each render of a row calls this hook once.
vi.mock('./useTranslation', { spy: true });

const target = { input: { serviceId: 'shop', entityType: 'boat', entityId: '1' }, locale: 'de' };
const entity = { title: 'Boat', sourceLocale: 'en', definition: { title: 'Boat' } };
const fields = ['bow', 'mast', 'stern'].map((name) => sampleField(name, 'UNTRANSLATED'));

currentViewer.set({ permissions: ['localization.translate'] });
queryClient.setQueryDefaults(localesQuery.queryKey, { enabled: false });

const station = (fields) => (
  <QueryClientProvider client={queryClient}>
    <MemoryRouter>
      <SideBySide
        target={target}
        localesPath="/"
        localization={{ entity, fields, languageTag: 'de', isDetached: false }}
      />
    </MemoryRouter>
  </QueryClientProvider>
);

function rowsRenderedBy(action) {
  useTranslation.mockClear();
  action();
  return [...new Set(useTranslation.mock.calls.map(([field]) => field.fieldName))];
}

afterEach(() => {
  discardUnsavedWork();
  cleanup();
});

test('a key press renders one row, and so does the answer to its save', () => {
  const { rerender } = render(station(fields));
  const input = screen.getByRole('textbox', { name: 'mast' });

  for (const value of ['M', 'Ma']) {
    expect(rowsRenderedBy(() => fireEvent.change(input, { target: { value } }))).toEqual(['mast']);
  }
  const saved = sampleField('mast', 'REVIEW_PENDING', { fieldValue: 'Ma', revision: 2 });
  expect(rowsRenderedBy(() => rerender(station(fields.with(1, saved))))).toEqual(['mast']);
});
