import { act, cleanup, renderHook } from '@testing-library/react';
import {
  getLocalizationEntryPoint,
  registerLocalizationEntryPoints,
  routeTo,
  useDataHelper,
  useLocalizationPath,
  useResolveRoute,
} from '@waystation/portal';
import { afterEach, expect, test, vi } from 'vitest';
import { createPortalInstance } from '../createPortalInstance';

const { context, createApi, root } = createPortalInstance({});
const point = { root: '/notes/:noteId', entityIdParam: 'noteId', entityType: 'note' };

const pilets = {
  notes(app) {
    app.setRouteResolver('note-details', routeTo(point.root));
    registerLocalizationEntryPoints([point], app);
  },
  localization(app) {
    app.setDataHelper('localization-registration', ({ root, serviceId }) =>
      app.registerPage(`${root}/localizations`, () => null, { breadcrumb: serviceId }),
    );
  },
};

const load = (name, setup = pilets[name]) => act(() => setup(createApi({ name })));
const unload = (name) => act(() => context.removePilet(name));
const route = '/notes/:noteId/localizations';
const generatedPage = () => context.readState((state) => state.registry.pages[route]);

afterEach(async () => {
  cleanup();
  for (const name of ['notes', 'localization', 'other']) await unload(name);
});

test.each([
  ['notes', 'localization'],
  ['localization', 'notes'],
])('an entry point exists once %s and then %s have loaded', (first, second) => {
  load(first);
  expect(getLocalizationEntryPoint('note')).toBeUndefined();
  load(second);
  expect(getLocalizationEntryPoint('note')).toBe(route);
  expect(generatedPage().meta.breadcrumb).toBe('waystation');
});

test.each(['notes', 'localization'])(
  'an entry point goes with %s, and comes back with it',
  async (name) => {
    const { result } = renderHook(() => useLocalizationPath()('note', 'a/b', 'de'));
    load('notes');
    load('localization');
    expect(result.current).toBe('/notes/a%2Fb/localizations/de');

    await unload(name);
    expect(result.current).toBeUndefined();
    expect(generatedPage()).toBeUndefined();

    load(name);
    expect(result.current).toBe('/notes/a%2Fb/localizations/de');
    expect(generatedPage()).toBeDefined();
  },
);

test('a pilet that has gone gets no stations when localization arrives', async () => {
  load('notes');
  await unload('notes');
  load('localization');
  expect(generatedPage()).toBeUndefined();
});

test('an entry point whose root lacks the id is refused by name', () => {
  expect(() => registerLocalizationEntryPoints([{ ...point, entityIdParam: 'id' }], root)).toThrow(
    'The entry point for "note" has no :id in "/notes/:noteId".',
  );
});

test('a route resolves while its pilet is loaded', async () => {
  const { result } = renderHook(() => useResolveRoute()('note-details', '7'));
  expect(result.current).toBeUndefined();
  load('notes');
  expect(result.current).toBe('/notes/7');
  expect(root.resolveRoute('note-details', { noteId: '7' })).toBe('/notes/7');
  await unload('notes');
  expect(result.current).toBeUndefined();
});

test("one pilet's failing callback does not keep a helper from the others", () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { result } = renderHook(() => useDataHelper('localization-registration'));
  load('other', (app) => {
    app.getDataHelper('localization-registration', () => {
      throw new Error('Broken');
    });
  });
  load('notes');
  load('localization');

  expect(result.current).toBeTypeOf('function');
  expect(getLocalizationEntryPoint('note')).toBe(route);
  expect(logged.mock.calls[0][0]).toContain('[other]');
  logged.mockRestore();
});
