import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { startTestPortal } from '@waystation/portal/testing';
import { expect, test } from 'vitest';
import { setup } from './index';
import { deleteMovie, movieQuery } from './moviesApi';

test('an edit is saved beside what someone else changed meanwhile', async () => {
  let movie = { id: '7', title: 'Ferry', synopsis: '', year: null, revision: 1 };
  function movies({ method, body }) {
    if (method === 'GET') return movie;
    if (body.revision !== movie.revision) return new Response(null, { status: 409 });
    return (movie = { ...movie, ...body, revision: movie.revision + 1 });
  }
  const portal = await startTestPortal(setup, { services: { movies } });
  portal.open('/movies/7');
  const title = await screen.findByRole('textbox', { name: /Title/ });
  movie = { ...movie, year: 2001, revision: 2 };
  await userEvent.type(title, 'man{Control>}s{/Control}');
  await expect
    .poll(() => movie, { timeout: 10_000 })
    .toMatchObject({ title: 'Ferryman', year: 2001 });
});

test('a movie that has just been deleted is not asked for again', async () => {
  const methods = [];
  await startTestPortal(setup, { services: { movies: ({ method }) => methods.push(method) } });
  const [, movie] = await Promise.all([deleteMovie('8'), movieQuery('8').queryFn()]);
  expect([movie, methods]).toEqual([null, ['DELETE']]);
});

test('a refusal by the service is shown in its words', async () => {
  const movies = () => Response.json({ message: 'The catalogue is closed.' }, { status: 400 });
  const portal = await startTestPortal(setup, { services: { movies } });
  expect(portal.registered('registerTile').map(({ path }) => path)).toEqual(['/movies']);
  portal.open('/movies');
  await screen.findByText(/The catalogue is closed/);
});
