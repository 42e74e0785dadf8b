import { expect, test } from 'vitest';
import { useTestServer } from '../../../testing/TestServer';

const server = useTestServer();
const update = (variables) =>
  server.graphql(
    'mutation ($accent: String, $logo: String) { updateBranding(accent: $accent, logo: $logo) { accent logoUrl } }',
    variables,
  );

test('anyone can read the look, and an SVG logo is served as pixels', async () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><script>alert(1)</script><circle r="4"/></svg>';
  await update({ accent: '#1D6B57' });
  const { logoUrl } = await update({ logo: btoa(svg) });
  expect(JSON.parse((await server.nobody.request('/api/v1/branding')).body)).toEqual({
    accent: '#1d6b57',
    logoUrl,
  });
  const { headers, body } = await server.nobody.request(logoUrl);
  expect([headers['content-type'], body.slice(1, 4)]).toEqual(['image/png', 'PNG']);
  expect(await update({ logo: null })).toEqual({ accent: '#1d6b57', logoUrl: null });
});

test('what is no colour or no image is refused', async () => {
  await expect(update({ accent: 'red; display: none' })).rejects.toThrow('as in #1d6b57');
  await expect(update({ logo: btoa('<html>') })).rejects.toThrow('A logo is an SVG');
});
