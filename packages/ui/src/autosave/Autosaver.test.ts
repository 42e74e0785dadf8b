import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { object, string } from 'yup';
import { RequestError } from '../RequestError';
import { NoteServer } from '../samples/NoteServer';
import { Autosaver } from './Autosaver';

const schema = object({ title: string().required('Enter a title.') });
const offline = new RequestError('NETWORK', 'No connection.');
const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

function setUp() {
  const server = new NoteServer({ title: 'Title', body: 'Body' }, 100);
  const save = vi.fn(server.save);
  const saver = new Autosaver(server.saved, { save, reload: server.read, schema });
  return { server, save, saver, state: saver.state.get };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test('a pause in typing saves the changed field, once', async () => {
  const { saver, save, state } = setUp();
  saver.edit({ body: 'B' });
  await pass(300);
  saver.edit({ body: 'Bo', title: 'Title' });
  expect(state().status).toBe('saving');
  await pass(2000);
  expect(save.mock.calls).toEqual([[{ body: 'Bo' }, 1]]);
  expect(state()).toMatchObject({ status: 'saved', revision: 2 });
});

test('typing without a pause is saved along the way', async () => {
  const { saver, server } = setUp();
  for (let keys = 1; keys <= 30; keys += 1) {
    saver.edit({ body: 'x'.repeat(keys) });
    await pass(200);
  }
  expect(server.saved.values.body).toMatch(/^x+$/);
});

test('keys typed during a save are kept, and saved on the new revision', async () => {
  const { saver, save, state } = setUp();
  saver.edit({ body: 'one' });
  const flushed = saver.flush();
  saver.edit({ body: 'one two' });
  await pass(1000);
  expect(await flushed).toBe(true);
  expect(save.mock.calls.at(-1)).toEqual([{ body: 'one two' }, 2]);
  expect(state().values.body).toBe('one two');
});

test('text that the server tidies stays as typed, and is not saved again', async () => {
  const { saver, server, save, state } = setUp();
  save.mockImplementation(({ title }, base) => server.save({ title: title.trim() }, base));
  saver.edit({ title: 'Two ' });
  await pass(2000);
  saver.receive(server.saved);
  await pass(2000);
  expect(state()).toMatchObject({ status: 'saved', values: { title: 'Two ' } });
  expect(save).toHaveBeenCalledOnce();
});

test('a read that was overtaken by a save changes nothing', async () => {
  const { saver, server, state } = setUp();
  server.change({ title: 'Theirs' });
  const overtaken = server.saved;
  saver.edit({ body: 'Mine' });
  await pass(2000);
  saver.receive(overtaken);
  expect(state().values).toEqual({ title: 'Theirs', body: 'Mine' });
});

test('an invalid field is held back while the others are saved', async () => {
  const { saver, server, state } = setUp();
  saver.edit({ title: '', body: 'New' });
  await pass(2000);
  expect(server.saved.values).toEqual({ title: 'Title', body: 'New' });
  expect(state()).toMatchObject({ status: 'invalid', errors: { title: 'Enter a title.' } });
  expect(await saver.flush()).toBe(false);
});

test.each(['INVALID_INPUT', 'CONFLICT'])(
  'a field refused with %s holds back only itself',
  async (code) => {
    const { saver, server, save, state } = setUp();
    save.mockRejectedValueOnce(new RequestError(code, 'Taken.', { fields: { title: 'Taken.' } }));
    saver.edit({ title: 'Used', body: 'New' });
    await pass(5000);
    expect(server.saved.values).toEqual({ title: 'Title', body: 'New' });
    expect(state().errors).toEqual({ title: 'Taken.' });

    saver.edit({ title: 'Free' });
    await pass(2000);
    expect(state().status).toBe('saved');
  },
);

test('a failed save keeps the text and is tried again, less and less often', async () => {
  const { saver, server, save, state } = setUp();
  save.mockRejectedValue(offline);
  saver.edit({ body: 'Precious' });
  await pass(10_000);
  expect(save).toHaveBeenCalledTimes(4);
  expect(state()).toMatchObject({ status: 'retrying', values: { body: 'Precious' } });

  save.mockImplementation(server.save);
  await pass(16_000);
  expect(server.saved.values.body).toBe('Precious');
  expect(state().status).toBe('saved');
});

test('a refusal is not tried again by itself', async () => {
  const { saver, save, state } = setUp();
  save.mockRejectedValue(new RequestError('FORBIDDEN', 'Not yours.'));
  saver.edit({ body: 'New' });
  await pass(60_000);
  expect(save).toHaveBeenCalledOnce();
  expect(state()).toMatchObject({ status: 'refused', failure: 'Not yours.' });
});

test.each(['First and more', 'Body'])(
  'a save whose answer was lost is no conflict with "%s"',
  async (body) => {
    const { saver, server, save, state } = setUp();
    save.mockImplementationOnce((...args) =>
      server.save(...args).then(() => Promise.reject(offline)),
    );
    saver.edit({ body: 'First' });
    await pass(900);
    saver.edit({ body });
    await pass(10_000);
    expect(server.saved.values.body).toBe(body);
    expect(state().status).toBe('saved');
  },
);

test.each([
  ['mine', 'Mine'],
  ['theirs', 'Theirs'],
])('a conflict keeps both texts until "%s" is chosen', async (side, body) => {
  const { saver, server, state } = setUp();
  server.change({ body: 'Theirs' });
  saver.edit({ title: 'New', body: 'Mine' });
  await pass(5000);
  expect(state()).toMatchObject({ values: { body: 'Mine' }, conflicts: { body: 'Theirs' } });
  expect(server.saved.values).toEqual({ title: 'New', body: 'Theirs' });

  saver.resolve('body', side);
  await pass(2000);
  expect(server.saved.values.body).toBe(body);
  expect(state()).toMatchObject({ status: 'saved', values: { body } });
});

test("a held-back field does not overwrite someone else's change once the revision has moved on", async () => {
  const { saver, server, state } = setUp();
  saver.edit({ title: '', body: 'Mine' });
  server.change({ title: 'Theirs' });
  await pass(2000);
  saver.edit({ title: 'Mine too' });
  await pass(2000);
  expect(server.saved.values.title).toBe('Theirs');
  expect(state().conflicts).toEqual({ title: 'Theirs' });
});

test('half-composed text waits for the input method', async () => {
  const { saver, save } = setUp();
  saver.setComposing(true);
  saver.edit({ body: 'にほ' });
  await pass(10_000);
  saver.edit({ body: '日本' });
  saver.setComposing(false);
  await pass(2000);
  expect(save.mock.calls).toEqual([[{ body: '日本' }, 1]]);
});

test('no order of keys, reads, failures and edits to another field loses a key', async () => {
  const step = fc.constantFrom('key', 'wait', 'flush', 'read', 'fail', 'lose answer', 'their edit');
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 40 }), async (steps) => {
      const { saver, server, save, state } = setUp();
      const reads = [];
      let typed = 'Body';
      for (const [index, name] of steps.entries()) {
        if (name === 'key') {
          typed += index;
          saver.edit({ body: state().values.body + index });
        }
        if (name === 'flush') void saver.flush();
        if (name === 'read') reads.push(server.read().then((saved) => saver.receive(saved)));
        if (name === 'their edit') server.change({ title: `Title ${index}` });
        if (name === 'fail') save.mockRejectedValueOnce(offline);
        if (name === 'lose answer') {
          save.mockImplementationOnce((...args) =>
            server.save(...args).then(() => Promise.reject(offline)),
          );
        }
        await pass(name === 'wait' ? 750 : 30);
      }
      await vi.runAllTimersAsync();
      await Promise.all(reads);
      expect(server.saved.values.body).toBe(typed);
      expect(state()).toMatchObject({ status: 'saved', values: { body: typed } });
    }),
    { seed: 7, numRuns: 300 },
  );
});
