import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { NoteServer } from '../samples/NoteServer';
import { Autosaver } from './Autosaver';
import { keepUnsavedTextFor, KeptText } from './keptText';

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
/** Drops whatever the tab was waiting for. */
const closeTab = () => vi.clearAllTimers();
const never = () => new Promise(() => undefined);

let server;

function openTab(save = server.save) {
  const saver = new Autosaver(server.saved, { save, reload: server.read });
  const wasRestored = saver.keepIn(new KeptText('note'));
  return { saver, wasRestored, state: saver.state.get };
}

async function changeElsewhere(changes) {
  void server.save(changes, server.saved.revision);
  await pass(200);
}

beforeEach(() => {
  vi.useFakeTimers();
  localStorage.clear();
  keepUnsavedTextFor('ada');
  server = new NoteServer({ title: 'Title', body: 'Body' }, 100);
});
afterEach(() => vi.useRealTimers());

test('unsaved text comes back, merges with what others did since, and is then forgotten', async () => {
  openTab().saver.edit({ body: 'Mine' });
  closeTab();
  await changeElsewhere({ title: 'Theirs' });
  expect(openTab().wasRestored).toBe(true);
  await pass(2000);
  expect(server.saved.values).toEqual({ title: 'Theirs', body: 'Mine' });
  expect(localStorage).toHaveLength(0);
});

test('a field that someone changed since is a conflict, and stays one over further reloads', async () => {
  openTab().saver.edit({ body: 'Mine' });
  closeTab();
  await changeElsewhere({ body: 'Theirs' });
  openTab();
  closeTab();
  const { state } = openTab();
  await pass(2000);
  expect(state()).toMatchObject({ values: { body: 'Mine' }, conflicts: { body: 'Theirs' } });
  expect(server.saved.values.body).toBe('Theirs');
});

test.each(['one two', 'Body'])(
  'a save whose answer never came is no conflict with "%s", typed after it',
  async (body) => {
    const { saver } = openTab((changes, base) => server.save(changes, base).then(never));
    saver.edit({ body: 'one' });
    await pass(1000);
    saver.edit({ body });
    closeTab();
    expect(server.saved.values.body).toBe('one');
    openTab();
    await pass(2000);
    expect(server.saved.values.body).toBe(body);
  },
);

test("a tab that saves leaves another tab's unsaved text alone", async () => {
  const [offline, online] = [openTab(never), openTab()];
  offline.saver.edit({ body: 'Mine' });
  online.saver.edit({ title: 'Saved' });
  await pass(2000);
  closeTab();
  expect(openTab().state().values).toEqual({ title: 'Saved', body: 'Mine' });
});

test('discarded text stays away, even while its save hangs', async () => {
  const { saver } = openTab(never);
  saver.edit({ body: 'Mine' });
  await pass(1000);
  saver.discard();
  expect(localStorage).toHaveLength(0);
});

test('text is kept for its own person, and for 30 days', () => {
  openTab().saver.edit({ body: 'Mine' });
  closeTab();
  keepUnsavedTextFor('ben');
  expect(openTab().wasRestored).toBe(false);
  expect(localStorage).toHaveLength(1);
  vi.advanceTimersByTime(31 * 24 * 60 * 60 * 1000);
  keepUnsavedTextFor('ada');
  expect(localStorage).toHaveLength(0);
});
