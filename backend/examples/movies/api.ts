import { randomUUID } from 'node:crypto';
import Router from '@koa/router';
import Koa from 'koa';
import pg from 'pg';
import readBody from 'raw-body';
import { ValidationError } from 'yup';
import { onlyFromPortal } from './callers';
import { change, find, genres, list, movies, remove, save, type Kind } from './catalog';

const uuid = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

async function readJson(http: Koa.Context): Promise<unknown> {
  // Another site's page cannot send this type without asking first.
  if (!http.is('json')) http.throw(415, 'Send application/json.');
  return JSON.parse(await readBody(http.req, { limit: '100kb', encoding: 'utf-8' }));
}

function refusalOf(error: Error & { status?: number }): [status: number, message: string] {
  if (error instanceof ValidationError || error instanceof SyntaxError) return [400, error.message];
  if (error instanceof pg.DatabaseError && error.code === '23503')
    return [409, 'A movie needs its genre to exist.'];
  if (error instanceof pg.DatabaseError && error.code?.startsWith('22'))
    return [400, error.message];
  if (error.status && error.status < 500) return [error.status, error.message];
  throw error;
}

function routesOf(pool: pg.Pool, kind: Kind): Router {
  const missing = `There is no such ${kind.entityType}.`;
  return new Router({ prefix: `/${kind.table}` })
    .param('id', (id, http, next) => (uuid.test(id) ? next() : http.throw(404, missing)))
    .get('/', async (http) => {
      http.body = await list(pool, kind);
    })
    .post('/', async (http) => {
      http.body = await save(pool, kind, randomUUID(), await readJson(http));
      http.status = 201;
    })
    .get('/:id', async (http) => {
      http.body = (await find(pool, kind, http.params.id ?? '')) ?? http.throw(404, missing);
    })
    .put('/:id', async (http) => {
      http.body = await save(pool, kind, http.params.id ?? '', await readJson(http));
    })
    .patch('/:id', async (http) => {
      const changed = await change(pool, kind, http.params.id ?? '', await readJson(http));
      if (changed === 'outdated') http.throw(409, 'Someone else has changed this.');
      http.body = changed ?? http.throw(404, missing);
    })
    .delete('/:id', async (http) => {
      if (!(await remove(pool, kind, http.params.id ?? ''))) http.throw(404, missing);
      http.status = 204;
    });
}

export function createApi(pool: pg.Pool, portalUrl?: string): Koa {
  const api = new Koa().use((http, next) =>
    next().catch((error: Error) => {
      const [status, message] = refusalOf(error);
      http.status = status;
      http.body = { message };
    }),
  );
  if (portalUrl) api.use(onlyFromPortal(portalUrl));
  for (const kind of [movies, genres]) api.use(routesOf(pool, kind).routes());
  return api;
}
