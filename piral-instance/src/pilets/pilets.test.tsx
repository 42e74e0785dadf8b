import { QueryClientProvider } from '@tanstack/react-query';
import { act, cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { FieldInput, queryClient, routeTo, useResolveRoute } from '@waystation/portal';
import { currentViewer } from '@waystation/portal/shell';
import { completeJsdom } from '@waystation/portal/testing';
import { KitProvider, useLeaveGuard } from '@waystation/ui';
import { Piral } from 'piral';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { createPortalInstance } from '../createPortalInstance';
import { runnerOf } from './PiletRunner';
import { feedQuery, useFeed } from './useFeed';

let feed;
let reports;
let instance;
let router;
let scripts = 0;

/** A feed item whose script is there already, since jsdom downloads nothing. */
function pilet(name, setup, rest = {}) {
  const link = `${location.origin}/api/v1/pilet/${++scripts}/index.js`;
  return { name, version: '1.0.0', spec: 'v2', link, dependencies: {}, module: { setup }, ...rest };
}

function serve(items, shell = 'first') {
  for (const { link, module } of items) System.set(link, module);
  feed = { items, shell };
}

async function change(items, shell?) {
  serve(items, shell);
  await act(() => queryClient.invalidateQueries(feedQuery));
}

function Portal() {
  useFeed(instance);
  return (
    <KitProvider>
      <Piral instance={instance} />
    </KitProvider>
  );
}

async function open(path, items) {
  serve(items);
  instance = createPortalInstance({ requestPilets: () => queryClient.ensureQueryData(feedQuery) });
  router = createMemoryRouter([{ path: '*', Component: Portal }], { initialEntries: [path] });
  render(
    <QueryClientProvider client={queryClient}>
      <RouterProvider router={router} />
    </QueryClientProvider>,
  );
  await screen.findByRole('main', {}, { timeout: 5000 });
}

const station =
  (path, label, Page = () => `${label} station`) =>
  (app) => {
    app.registerPage(path, Page);
    app.registerNavigationItem({ name: path, path, label, icon: null, categoryName: 'Content' });
  };
const links = () => [...document.querySelectorAll('[role=group] a')].map((a) => a.textContent);
const fail = () => {
  throw new Error('Out of ink.');
};

beforeAll(() => {
  completeJsdom();
  currentViewer.set({ displayName: 'Ada', permissions: ['pilets.read'] });
  vi.stubGlobal('fetch', async (url, { body }) => {
    if (url === '/api/v1/pilet') return Response.json(feed);
    const { input } = JSON.parse(body ?? '{}').variables ?? {};
    if (input) reports.push(`${input.name} ${input.kind}: ${input.message}`);
    return Response.json({ data: {} });
  });
});

beforeEach(() => {
  reports = [];
  for (const level of ['error', 'warn']) vi.spyOn(console, level).mockImplementation(() => {});
});

afterEach(async () => {
  vi.useRealTimers();
  cleanup();
  runnerOf(instance.context).holdWhile(() => false);
  await runnerOf(instance.context).follow([]);
  queryClient.clear();
});

test('an open portal gains, replaces, configures and loses a pilet, and leaves the others be', async () => {
  const steady = pilet('steady', vi.fn(station('/steady', 'Steady')));
  await open('/notes', [steady]);
  await screen.findByText('This page does not exist');

  const first = pilet('notes', station('/notes', 'Notes'));
  first.module.teardown = vi.fn(fail);
  await change([steady, first]);
  await screen.findByText('Notes station');

  const second = pilet('notes', (app) => station('/notes', app.meta.config.label ?? 'Memos')(app));
  await change([steady, second]);
  await screen.findByText('Memos station');
  expect(first.module.teardown).toHaveBeenCalledOnce();

  await change([steady]);
  await screen.findByText('This page does not exist');
  await change([steady, { ...second, config: { label: 'Jottings' } }]);
  await screen.findByText('Jottings station');
  expect(links()).toEqual(['Jottings', 'Steady']);
  expect(steady.module.setup).toHaveBeenCalledOnce();
});

test('a station that was typed in waits until it is left, and other pilets do not', async () => {
  const notes = (label) =>
    pilet(
      'notes',
      station('/notes', label, () => <input aria-label={label} />),
    );
  await open('/notes', [notes('Old')]);
  await userEvent.type(await screen.findByRole('textbox', { name: 'Old' }), 'Half a');

  await change([notes('New'), pilet('other', station('/other', 'Other'))]);
  await screen.findByText('The plugin notes has changed');
  await expect.poll(links).toEqual(['Old', 'Other']);
  expect(screen.getByRole('textbox')).toHaveProperty('value', 'Half a');

  await act(() => router.navigate('/other'));
  await expect.poll(links).toEqual(['New', 'Other']);
});

test('so does the pilet above a station with unsaved work, and one with a part in it', async () => {
  function Translation() {
    useLeaveGuard(true);
    return <FieldInput field={{ type: 'colour', label: 'Colour' }} onChange={() => {}} />;
  }
  const others = [
    pilet('notes', station('/notes', 'Notes')),
    pilet('colour', (app) => app.registerFieldEditor({ type: 'colour', Editor: () => 'Red' })),
    pilet('unrelated', station('/unrelated', 'Unrelated')),
  ];
  const translate = pilet('translate', (app) => app.registerPage('/notes/de', Translation));
  await open('/notes/de', [translate, ...others]);
  await screen.findByText('Red');

  await change([translate]);
  await expect.poll(links).toEqual(['Notes']);
  expect(screen.getByText('Red')).toBeDefined();
});

test('a setup that throws leaves nothing behind, is named and reported, and can be tried again', async () => {
  const setup = vi.fn(station('/printer', 'Printer')).mockImplementationOnce((app) => {
    station('/printer', 'Printer')(app);
    app.setRouteResolver('printer', routeTo('/printer'));
    fail();
  });
  const printer = pilet('printer', setup);
  await open('/printer', [printer, pilet('notes', station('/notes', 'Notes'))]);
  await screen.findByText(/printer: “Out of ink.”/);
  expect([links(), instance.root.resolveRoute('printer')]).toEqual([['Notes'], undefined]);
  await expect.poll(() => reports).toEqual(['printer SETUP: Out of ink.']);

  setup.mockImplementationOnce(fail);
  serve([printer]);
  await act(() => runnerOf(instance.context).restart('printer'));
  await expect.poll(() => reports).toHaveLength(2);

  serve([printer]);
  await userEvent.click(screen.getAllByRole('button', { name: 'Try again' })[0]);
  await screen.findByText('Printer station');
});

test('a setup that hangs holds nobody up, and registers nothing once it is given up on', async () => {
  let carryOn;
  const slow = pilet('slow', async (app) => {
    station('/early', 'Early')(app);
    await new Promise((resolve) => (carryOn = resolve));
    station('/late', 'Late')(app);
  });
  vi.useFakeTimers({ shouldAdvanceTime: true });
  await open('/', [slow, pilet('notes', station('/notes', 'Notes'))]);
  expect(links()).toEqual(['Early', 'Notes']);

  await act(() => vi.advanceTimersByTimeAsync(10_000));
  await screen.findByText('The stations of slow are missing');
  await act(async () => carryOn());
  expect(links()).toEqual(['Notes']);
  expect(instance.context.readState((state) => state.registry.pages['/late'])).toBeUndefined();
  await expect.poll(() => reports).toEqual(['slow TIMEOUT: Its setup took more than 10 seconds.']);
});

test.each([
  [{ label: { en: 'Odd' } }, 'The label of "odd" must be text.'],
  [{ categoryName: undefined }, 'The categoryName of "odd" must be text.'],
  [{ permissions: 'odd.read' }, 'The permissions of "odd" must be a list.'],
])('the registration %j fails its pilet, and not the frame', async (fault, message) => {
  const item = { name: 'odd', path: '/odd', label: 'Odd', categoryName: 'Content', ...fault };
  await open('/', [pilet('odd', (app) => app.registerNavigationItem(item))]);
  await screen.findByText(message);
});

test.each([
  ['a route that is no pattern', (app) => app.registerPage('/odd/(*)', () => null)],
  ['an error as a title', (app) => app.showNotification({ title: new Error('Odd') })],
])('%s fails its pilet, and not the frame', async (_case, setup) => {
  await open('/', [pilet('odd', setup)]);
  await screen.findByText('The stations of odd are missing');
});

test("what throws inside the frame or another pilet's station takes only its own place", async () => {
  const Broken = fail;
  const printer = pilet('printer', (app) => {
    const item = { name: 'a', path: '/a', label: 'Printer', categoryName: 'Content' };
    app.registerNavigationItem({ ...item, icon: <Broken /> });
    app.registerFieldEditor({ type: 'colour', Editor: Broken });
    app.setRouteResolver('printer', fail);
  });
  function Notes() {
    return (
      <>
        <p>Link: {useResolveRoute()('printer') ?? 'none'}</p>
        <FieldInput field={{ type: 'colour', label: 'Colour' }} onChange={() => {}} />
      </>
    );
  }
  await open('/notes', [printer, pilet('notes', station('/notes', 'Notes', Notes))]);
  await screen.findByText('A part from printer stopped working.');
  await screen.findByText('Link: none');
  expect(screen.getByRole('button', { name: 'Try printer again' })).toBeDefined();
  expect(links()).toEqual(['Notes', 'Printer']);
  await expect.poll(() => reports).toEqual(['printer RENDER: Out of ink.']);
});

test.each([
  ['alpha', 'beta'],
  ['beta', 'alpha'],
])('a route and a resolver go to the same pilet when %s loads before %s', async (...names) => {
  const [first, second] = names.map((name) =>
    pilet(name, (app) => {
      app.registerPage(`/notes/:${name}Id`, () => `Notes of ${name}`);
      app.setRouteResolver('notes', routeTo(`/${name}`));
    }),
  );
  await open('/notes/7', [first]);
  await change([first, second]);
  await expect.poll(() => reports.length).toBe(2);
  expect(reports).toContainEqual(
    expect.stringMatching(/^beta CONFLICT: Both alpha and beta claim the route .* goes to alpha/),
  );
  await screen.findByText('Notes of alpha');
  expect(instance.root.resolveRoute('notes')).toBe('/alpha');

  await change([first, second].filter(({ name }) => name === 'beta'));
  await screen.findByText('Notes of beta');
  expect(instance.root.resolveRoute('notes')).toBe('/beta');
});

test("no team takes or removes the portal's routes, or those of a built-in pilet", async () => {
  const greedy = pilet('@a/greedy', (app) => {
    app.registerPage('/', () => 'Taken');
    app.registerPage('/Pages/', () => 'Taken');
    app.unregisterPage('/pages');
  });
  await open('/pages', [pilet('@waystation/pages-pilet', station('/pages', 'Pages')), greedy]);
  await screen.findByText(/Both the portal and @a.greedy claim the route/);
  await screen.findByText('Pages station');
  await act(() => router.navigate('/'));
  await screen.findByRole('heading', { name: 'Home' });
});

test('after an upgrade, built-in pilets wait for a reload, and teams’ do not', async () => {
  const both = (label) => [
    pilet('@waystation/pages-pilet', station('/pages', `${label} pages`)),
    pilet('notes', station('/notes', `${label} notes`)),
  ];
  await open('/', both('Old'));
  await change(both('New'), 'second');
  await screen.findByText('Waystation has been upgraded');
  await expect.poll(links).toEqual(['New notes', 'Old pages']);
});
