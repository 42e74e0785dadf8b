import { describe, expect, test } from 'vitest';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';
import { readFields, translateAll } from '../../testing/translate';

const column = (key, type, more) => ({ kind: 'column', key, label: key, type, ...more });
const choices = 'day | By day\nnight | By night';
const quay = { street: '1 <Quay>', postcode: '24937', city: 'Flensburg', country: 'DE' };
const columns = [
  column('team', 'text', { isLocalizable: true, settings: { maxLength: 12 } }),
  column('notes', 'longText'),
  column('perks', 'richText', { isLocalizable: true }),
  column('salary', 'number', { isLocalizable: true, settings: { min: 1 } }),
  column('isRemote', 'boolean'),
  column('closes', 'dateTime', { settings: { timeZone: 'Europe/Berlin' } }),
  column('shift', 'choice', { settings: { choices } }),
  column('shifts', 'choices', { settings: { choices } }),
  column('apply', 'link'),
  column('boss', 'reference'),
  column('crew', 'references'),
  column('place', 'address', { settings: { country: 'DE' } }),
];

const server = useTestServer([
  { kind: 'locale', tag: 'de' },
  { kind: 'site', key: 'main', name: 'Main', locales: ['en'] },
  { kind: 'site', key: 'shop', name: 'Shop', locales: ['en'] },
  { kind: 'type', key: 'summer-job', name: 'Summer job', parent: 'job' },
  {
    kind: 'type',
    key: 'job',
    name: 'Job',
    sites: ['main'],
    fields: columns.map(({ key }) => ({ key })),
  },
  ...columns,
  { kind: 'page', name: 'captain', title: 'The captain', publish: true },
  { kind: 'page', name: 'secret', title: 'A draft' },
]);

const job = (fields = {}, type = 'job') =>
  TestPage.create(server, { title: 'Job', type, fields: { place: null, ...fields } });
const typeNamed = async (key) =>
  (await server.graphql('{ contentTypes { key revision fields { key label isRequired } } }')).find(
    (type) => type.key === key,
  );
const mutate = (call) => server.graphql(`mutation { ${call} }`);
const facts = async (page, prefix = '') =>
  [
    ...(await server.visit(`localhost/${prefix}${page.name}`)).body.matchAll(/<dd>(.*?)<\/dd>/gs),
  ].map(([, html]) => html);

describe('types and columns', () => {
  test("a type has its parents' fields, and the base type's last", async () => {
    const keys = (await typeNamed('summer-job')).fields.map(({ key }) => key);
    expect(keys.slice(0, 12)).toEqual(columns.map(({ key }) => key));
    expect(keys.slice(12, 15)).toEqual(['metaDescription', 'socialImage', 'noindex']);
  });

  test('a change to a column reaches its types only when it is pushed, and keeps their own choices', async () => {
    await server.import([
      column('deck', 'text'),
      { kind: 'type', key: 'ship', name: 'Ship', fields: [{ key: 'deck', isRequired: true }] },
    ]);
    await mutate('updateSiteColumn(key: "deck", baseRevision: 1, label: "Upper deck") { key }');
    expect((await typeNamed('ship')).fields[0]).toEqual({
      key: 'deck',
      label: 'deck',
      isRequired: true,
    });
    await mutate('updateSiteColumn(key: "deck", baseRevision: 2, push: true) { key }');
    expect((await typeNamed('ship')).fields[0]).toEqual({
      key: 'deck',
      label: 'Upper deck',
      isRequired: true,
    });
    await expect(
      mutate('updateSiteColumn(key: "deck", baseRevision: 1, label: "X") { key }'),
    ).rejects.toMatchObject({ code: 'CONFLICT' });
  });

  test.each([
    ['createSiteColumn(key: "TEAM", label: "X", type: "text") { key }', /camel case/],
    ['createSiteColumn(key: "tEAM", label: "X", type: "text") { key }', /has this key/],
    ['createSiteColumn(key: "title", label: "X", type: "text") { key }', /reserved/],
    ['createSiteColumn(key: "x", label: "X", type: "colour") { key }', /no field type "colour"/],
    ['createSiteColumn(key: "x", label: "X", type: "choice") { key }', /Choices: This is required/],
    [
      'createContentType(key: "x", name: "X", parent: "job", ownFields: [{ key: "team" }]) { key }',
      /Job has “team” already/,
    ],
    [
      'updateContentType(key: "page", baseRevision: 1, ownFields: []) { key }',
      /search and sharing/,
    ],
    ['deleteSiteColumn(key: "team")', /First remove “team” from: Job/],
    ['deleteContentType(key: "job")', /inherit from Job: Summer job/],
    ['deleteContentType(key: "page")', /base type/],
  ])('%s is refused', (call, message) => expect(mutate(call)).rejects.toThrow(message));

  test('a field that is removed hides its values, and brings them back', async () => {
    const type = { kind: 'type', key: 'boat', name: 'Boat' };
    await server.import([{ ...type, fields: [{ key: 'team' }] }]);
    const page = await TestPage.create(server, {
      title: 'Boat',
      type: 'boat',
      fields: { team: 'Deck' },
    });
    await page.publish();
    const addresses = async () =>
      (await readFields(server, page.entity, 'de')).map(({ fieldName }) => fieldName);
    expect(await addresses()).toEqual(['title', 'field:team']);

    await server.import([{ ...type, fields: [] }]);
    await page.edit({ title: 'Ferry' });
    expect([await facts(page), await addresses()]).toEqual([[], ['title']]);
    await server.import([{ ...type, fields: [{ key: 'team' }] }]);
    expect([await facts(page), await addresses()]).toEqual([['Deck'], ['title', 'field:team']]);
    await expect(mutate('deleteContentType(key: "boat")')).rejects.toThrow(/There are pages/);
  });
});

describe('values', () => {
  test('every field type reaches the live site as text, and a draft that it refers to does not', async () => {
    const [captain, secret] = [
      await TestPage.named(server, 'captain'),
      await TestPage.named(server, 'secret'),
    ];
    const page = await job({
      team: '<Deck>',
      notes: 'One\n<Two>',
      perks: '<b onclick="x()">Air</b>',
      salary: 1234.5,
      isRemote: true,
      closes: '2027-03-31T12:00+02:00',
      shift: 'day',
      shifts: ['day', 'night'],
      apply: { href: `page:${captain.id}`, label: '<Ask>' },
      boss: secret.id,
      crew: [secret.id, captain.id],
      place: quay,
    });
    await page.publish();
    expect(await facts(page)).toEqual([
      '&lt;Deck&gt;',
      'One<br>&lt;Two&gt;',
      '<p><strong>Air</strong></p>',
      '1,234.5',
      '✓',
      expect.stringMatching(
        /^<time datetime="2027-03-31T10:00:00.000Z">March 31, 2027 at 12:00\sPM</,
      ),
      'By day',
      'By day and By night',
      '<a href="/captain">&lt;Ask&gt;</a>',
      '<ul><li><a href="/captain">The captain</a></li></ul>',
      '<address>1 &lt;Quay&gt;<br>24937 Flensburg<br>Germany</address>',
    ]);
  });

  test.each([
    ['team', 5, /must be text/],
    ['salary', '5', /must be a number/],
    ['closes', '2027-02-30T09:00Z', /date and time/],
    ['closes', '2027-02-03 09:00', /with a zone/],
    ['apply', { href: 'javascript:x()', label: 'X' }, /can lead to/],
    ['crew', ['captain'], /id of a page/],
    ['place', { ...quay, postcode: '<b>' }, /postcode/],
    ['place', { ...quay, country: 'DD' }, /two-letter code/],
    ['colour', 'red', /no field "colour"/],
  ])('%s cannot be %j', async (key, value, message) => {
    await expect(job({ [key]: value })).rejects.toMatchObject({
      details: { fields: { [`field:${key}`]: expect.stringMatching(message) } },
    });
  });

  test.each(['2027-05-31 09:00:00Z', '2027-05-31T11:00+0200'])(
    '%s is the same instant',
    async (closes) => {
      expect((await (await job({ closes })).content()).fields.closes).toBe(
        '2027-05-31T09:00:00.000Z',
      );
    },
  );

  test("a draft starts with its columns' defaults and may break rules, which publishing then lists", async () => {
    const fields = { team: 'The whole deck crew', salary: 0, shift: 'dawn' };
    const page = await TestPage.create(server, { title: 'Job', type: 'job', fields });
    expect((await page.content()).fields.place).toMatchObject({ country: 'DE', city: '' });
    const { details } = await page.publish().catch((error) => error);
    expect(details.problems.map(({ part, message }) => `${part} ${message}`)).toEqual([
      'field:team This has 19 characters, and can have 12.',
      'field:salary This must be 1 or more.',
      'field:shift “dawn” is not one of the choices.',
      'field:place Add the street and city.',
    ]);
    expect(await page.liveText()).toBeUndefined();
  });

  test('a locale translates text, may have other values of its own, and shares the rest', async () => {
    const page = await job({ team: 'Deck', notes: 'Shared', salary: 1000 });
    await page.publish();
    await translateAll(server, page.entity, 'de');
    await page.publish('de');
    expect(await facts(page, 'de/')).toEqual(['de: Deck', 'Shared', '1.000']);

    const save = (fields) =>
      mutate(
        `updatePageLocaleValues(id: "${page.id}", locale: "de", baseRevision: 0, fields: ${fields}) { revision }`,
      );
    await save('{ salary: 2000 }');
    await expect(save('{ salary: 3000 }')).rejects.toMatchObject({ code: 'CONFLICT' });
    await expect(save('{ notes: "Own" }')).rejects.toThrow(/no field "notes"/);
    expect((await page.variation('de')).status).toBe('CHANGED');
    expect(await facts(page, 'de/')).toContain('1.000');
    await page.publish('de');
    expect([(await facts(page, 'de/'))[2], (await facts(page))[2]]).toEqual(['2.000', '1,000']);
  });

  test("a detached variation shows the live source's value of a field that is not localizable", async () => {
    const line = { kind: 'page', name: 'own', type: 'job', title: 'Own' };
    await server.import([{ ...line, fields: { notes: 'Live', place: null }, publish: true }]);
    const de = {
      title: 'Eigen',
      body: '<p>Text</p>',
      fields: { team: 'Deck', place: null },
      publish: true,
    };
    await server.import([{ ...line, fields: { notes: 'Draft' }, translations: { de } }]);
    expect(await facts({ name: 'own' }, 'de/')).toEqual(['Deck', 'Live']);
  });
});

test('lists filter by type and on fields', async () => {
  const fields = { salary: 77_000, shifts: ['night'], isRemote: true, closes: '2031-01-01T00:00Z' };
  const { name } = await job(
    { ...fields, place: { ...quay, city: 'Husum' }, perks: '<em>Pension</em>' },
    'summer-job',
  );
  const find = async (filter) =>
    (
      await server.graphql(
        'query ($filter: PageFilter) { pages(filter: $filter) { items { name } } }',
        { filter },
      )
    ).items.map((page) => page.name);

  expect(await find({ type: 'summer-job' })).toEqual([name]);
  for (const filter of [
    { key: 'salary', from: 9000, to: 100_000 },
    { key: 'closes', from: '2030-12-31T23:00-01:00' },
    { key: 'place', contains: 'husum quay' },
    { key: 'perks', contains: 'pension' },
  ])
    expect(await find({ type: 'job', fields: [filter] })).toEqual([name]);
  expect(await find({ type: 'summer-job', fields: [{ key: 'shifts', is: 'night' }] })).toEqual([
    name,
  ]);
  for (const filter of [
    { key: 'isRemote', is: false },
    { key: 'perks', contains: 'em' },
    { key: 'team', isSet: true },
  ])
    expect(await find({ type: 'summer-job', fields: [filter] })).toEqual([]);
  await expect(find({ fields: [{ key: 'salary', from: 'much' }] })).rejects.toThrow(/no bound/);
});

test('a site takes only the types that are meant for it', async () => {
  const page = await job({}, 'summer-job');
  const node = { kind: 'node', key: 'job', label: 'Job', page: page.name };
  await expect(server.import([{ ...node, site: 'shop' }])).rejects.toThrow(
    /^Line 2: .* Shop does not take pages of the type Summer job/,
  );
  const shop = (await server.graphql('{ sites { id key } }')).find(({ key }) => key === 'shop');
  await expect(
    mutate(
      `createNode(input: { siteId: "${shop.id}", label: "Job", pageId: "${page.id}" }) { id }`,
    ),
  ).rejects.toThrow(/does not take/);

  await server.import([{ ...node, site: 'main' }]);
  await server.import([{ kind: 'type', key: 'summer-job', name: 'Summer job', sites: ['shop'] }]);
  await expect(page.publish()).rejects.toThrow(/Main does not take/);
});
