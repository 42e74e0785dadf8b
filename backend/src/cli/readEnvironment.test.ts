import { expect, test } from 'vitest';
import { readEnvironment } from './readEnvironment';

test.each([
  ['DATABASE_URL', 'localhost/waystation'],
  ['AMQP_URL', 'http://localhost'],
  ['WAYSTATION_ADMIN_TOKEN', 'short'],
  ['WAYSTATION_LIVE_CACHE_MB', '64MB'],
  ['WAYSTATION_LOG_LEVEL', 'verbose'],
])('%s=%s is refused by its name, and an empty one counts as unset', (name, value) => {
  expect(() => readEnvironment({ [name]: value })).toThrow(`${name} must`);
  expect(readEnvironment({ [name]: '' })).toEqual(readEnvironment({}));
});
