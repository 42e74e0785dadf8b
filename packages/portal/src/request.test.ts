import { afterEach, expect, test, vi } from 'vitest';
import { graphql } from './graphql';
import { request } from './request';
import { signInExpired } from './viewer';

const query = graphql('query Title { review(id: "1") { title } }');

function answerWith(status, body) {
  const respond =
    typeof body === 'string'
      ? () => new Response(body, { status })
      : () => Response.json(body, { status });
  vi.stubGlobal('fetch', async () => respond());
}

afterEach(() => vi.unstubAllGlobals());

test("a GraphQL error keeps the server's words, code and fields", async () => {
  const extensions = { code: 'INVALID_INPUT', fields: { title: 'Too long.' } };
  answerWith(200, { data: null, errors: [{ message: 'Too long.', extensions }] });
  await expect(request(query)).rejects.toMatchObject({ message: 'Too long.', ...extensions });
});

test.each([
  [502, '<h1>Bad gateway</h1>', 'UNAVAILABLE'],
  [413, 'Too large', 'TOO_LARGE'],
  [403, { code: 'FORBIDDEN', message: 'Wrong origin.' }, 'FORBIDDEN'],
])('status %i without GraphQL errors has a code too', async (status, body, code) => {
  answerWith(status, body);
  await expect(request(query)).rejects.toMatchObject({ code });
});

test('no answer at all says to check the connection', async () => {
  vi.stubGlobal('fetch', () => Promise.reject(new TypeError('Failed to fetch')));
  await expect(request(query)).rejects.toThrow('Check your connection');
});

test('an ended sign-in is reported to the shell', async () => {
  answerWith(401, { code: 'UNAUTHENTICATED', message: 'Sign in.' });
  expect(signInExpired.get()).toBe(false);
  await expect(request(query)).rejects.toThrow('Sign in.');
  expect(signInExpired.get()).toBe(true);
});
