import { expect, test } from 'vitest';
import { localizationPath } from './paths';

const point = { serviceId: 'shop', entityType: 'boat', root: '/boats/:id', entityIdParam: 'id' };
const boat = { serviceId: 'shop', entityType: 'boat', entityId: 'a/b' };

test("an entity opens below its type's entry point", () => {
  expect(localizationPath([point], boat, 'de')).toBe('/boats/a%2Fb/localizations/de');
});

test.each([
  ['there is no entry point', []],
  ["the entry point is another service's", [{ ...point, serviceId: 'yard' }]],
  ['the entry point needs more than the id', [{ ...point, root: '/fleets/:fleet/boats/:id' }]],
])("it opens at the pilet's own route when %s", (_case, points) => {
  expect(localizationPath(points, boat, 'de')).toBe('/localizations/shop/boat/a%2Fb/de');
});
