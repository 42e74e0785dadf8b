import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { node, page, site } from '../testing/lines';
import { TestDocument } from '../testing/TestDocument';
import { useTestServer } from '../testing/TestServer';
import { TestVisitor } from '../testing/TestVisitor';

const handlings = ['error', 'redirect', 'switch', 'ignore'];
const sites = [...handlings, 'other'];

/** Each site is named after its handling. "other" is the one that strangers belong to. */
const server = useTestServer(
  sites.map((key) =>
    site(key, { handling: key === 'other' ? 'error' : key, nameFormat: `{name}-${key}` }),
  ),
);
const nodeIds = {};
const visitors = { anonymous: server };

beforeAll(async () => {
  const lines = [];
  for (const owner of [...sites, 'nowhere']) {
    for (const [limit, readers] of [
      ['open', []],
      ['closed', ['staff']],
    ]) {
      const name = `${limit}-${owner}`;
      await (await TestDocument.upload(server, `${name}.txt`, 'The file')).publish();
      lines.push(page(name, { readers }), { kind: 'document', name: `${name}.txt`, readers });
      if (owner !== 'nowhere')
        lines.push(node(owner, `at-${limit}`, { page: name, alsoDocuments: [`${name}.txt`] }));
    }
  }
  await server.import(lines);
  for (const { id, key } of await server.sql(
    "select nodes.id, sites.key from nodes join sites on sites.id = site_id where nodes.key = 'at-open'",
  ))
    nodeIds[key] = id;
  visitors.member = await TestVisitor.create(server, 'member', 'staff');
  visitors.outsider = await TestVisitor.create(server, 'outsider');
  for (const key of [...handlings, 'unknown']) {
    await visitors.member.signIn(`${key}.test`);
    await visitors.outsider.signIn(`${key}.test`);
  }
});

/** Which site a request is for: the one under test, the other one, or none. */
const detections = [
  // host, ActiveID, site
  ['own', 'absent', 'own'],
  ['own', 'malformed', 'own'],
  ['own', 'unknown', 'own'],
  ['own', 'own', 'own'],
  ['own', 'other', 'other'],
  ['unknown', 'absent', 'none'],
  ['unknown', 'malformed', 'none'],
  ['unknown', 'own', 'own'],
  ['unknown', 'other', 'other'],
];

/** By the detected site and then the element's: on which site it is shown, or what happens instead. */
const pages = {
  error: { own: 'own', other: 'missing', nowhere: 'missing' },
  redirect: { own: 'own', other: 'to its site', nowhere: 'missing' },
  switch: { own: 'own', other: 'to its counterpart', nowhere: 'missing' },
  ignore: { own: 'own', other: 'other', nowhere: 'own' },
  other: { own: 'missing', other: 'other', nowhere: 'missing' },
  none: { own: 'own', other: 'other', nowhere: 'none' },
};
const documents = { ...pages, redirect: pages.error, switch: pages.error, ignore: pages.error };

const accesses = [
  // limit, visitor, status where it is found
  ['open', 'anonymous', 200],
  ['open', 'outsider', 200],
  ['closed', 'anonymous', 302],
  ['closed', 'outsider', 403],
  ['closed', 'member', 200],
];

function summaryOf({ status, headers: { location }, body }) {
  if (status !== 200) return `${status} ${location ?? ''}`.trim();
  return `200 ${/<title>(.*)<\/title>/.exec(body)?.[1] ?? body}`;
}

describe.each(handlings)('a site whose handling is "%s"', (handling) => {
  test.each([
    ['page', pages],
    ['document', documents],
  ])(
    'answers for a %s by its assignment, the host, ActiveID and the visitor',
    async (kind, fates) => {
      const keys = {
        own: handling,
        other: 'other',
        nowhere: 'nowhere',
        unknown: 'unknown',
        none: 'none',
      };
      const ids = {
        malformed: '1%27',
        unknown: randomUUID(),
        own: nodeIds[handling],
        other: nodeIds.other,
      };
      const [answers, expected] = [{}, {}];
      for (const [host, activeId, detected] of detections) {
        for (const [owner, fate] of Object.entries(fates[keys[detected]])) {
          for (const [limit, visitor, status] of accesses) {
            const name = `${limit}-${keys[owner]}`;
            const query = activeId === 'absent' ? '' : `?ActiveID=${ids[activeId]}`;
            const path = (kind === 'page' ? `/${name}` : `/files/${name}.txt`) + query;
            const title = fate === 'none' ? `Page ${name}` : `Page ${name} · ${keys[fate]}`;
            const whenFound = {
              200: `200 ${kind === 'page' ? title : 'The file'}`,
              302: `302 /_/login?ReturnUrl=${encodeURIComponent(path)}`,
              403: '403',
            };
            const instead = {
              missing: '404',
              'to its site': `302 http://other.test/at-${limit}`,
              'to its counterpart': `302 /at-${limit}${query}`,
            };
            const address = `${keys[host]}.test${path}`;
            const row = `${visitor} at ${address}`;
            answers[row] = summaryOf(await visitors[visitor].visit(address));
            expected[row] = instead[fate] ?? whenFound[status];
          }
        }
      }
      expect(answers).toEqual(expected);
    },
  );
});
