import { once } from 'node:events';
import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { contentHash } from '../../platform/contentHash';
import { adoptKit, fetchKit, readPiletPackage, writeInto } from './kit';
import { entityFrom, nameFrom, renamer } from './scaffoldNames';

const sample =
  'sample-pilet SampleNotesExplorer /sample-notes sample-note: New sample note. Sample notes';

async function temporaryFolder() {
  const folder = await mkdtemp(path.join(tmpdir(), 'waystation-kit-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

async function serve(answer) {
  const server = createServer(({ url }, response) => answer(url, response)).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

function portalWith(tarball, sha256 = contentHash(tarball)) {
  const packages = [{ name: '@waystation/ui', version: '1.0.0', file: 'ui.tgz', sha256 }];
  const index = JSON.stringify({ packages, devDependencies: { react: tarball } });
  return serve((url, response) => response.end(url.endsWith('.json') ? index : tarball));
}

test.each([
  ['recipes', 'recipes RecipesExplorer /recipes recipe: New recipe. Recipes'],
  [
    'categories-pilet',
    'categories-pilet CategoriesExplorer /categories category: New category. Categories',
  ],
  [
    'Press Release',
    'press-release PressReleasesExplorer /press-releases press-release: New press release. Press releases',
  ],
  ['cafés', 'cafes CafesExplorer /cafes cafe: New cafe. Cafes'],
  ['myPilet', 'my-pilet MyPiletsExplorer /my-pilets my-pilet: New my pilet. My pilets'],
])('the folder %s names the pilet and its entries', (folder, expected) => {
  const name = nameFrom(folder);
  expect(renamer(name, entityFrom(name))(sample)).toBe(expected);
});

test('a name that will not do is refused, with the flag that helps', () => {
  expect(() => renamer(nameFrom('レシピ'), 'recipe')).toThrow('--name');
  expect(() => renamer('3d', entityFrom('3d'))).toThrow('--entity');
  expect(entityFrom('@acme/recipes-plugin')).toBe('recipes');
});

test("an upgrade replaces our packages, and keeps the team's own", async () => {
  const folder = await temporaryFolder();
  await adoptKit(folder, await fetchKit(await portalWith('old')), {
    devDependencies: { own: '1' },
  });
  await writeFile(path.join(folder, 'vendor/own.tgz'), '');
  await adoptKit(folder, await fetchKit(await portalWith('new')), await readPiletPackage(folder));

  const { '@waystation/ui': ui, ...others } = (await readPiletPackage(folder)).devDependencies;
  expect(others).toEqual({ own: '1', react: 'new' });
  expect(await readFile(path.join(folder, ui.replace('file:', '')), 'utf8')).toBe('new');
  expect(await readdir(path.join(folder, 'vendor'))).toEqual(['own.tgz', path.basename(ui)]);
});

test('what is not a whole kit is refused', async () => {
  await expect(fetchKit(await portalWith('cut off', contentHash('whole')))).rejects.toThrow(
    'Try again',
  );
  const site = await serve((_url, response) =>
    response.setHeader('Content-Type', 'text/html').end(),
  );
  await expect(fetchKit(site)).rejects.toThrow("is not Waystation's portal");
  await expect(writeInto(await temporaryFolder(), '../x', '')).rejects.toThrow('outside');
});
