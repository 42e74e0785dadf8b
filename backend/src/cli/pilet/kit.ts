// The portal's packages and scaffold, as a plugin team's commands fetch and keep them.
import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { contentHash } from '../../platform/contentHash';
import { WaystationError } from '../../platform/errors';
import { noAnswerFrom } from '../noAnswerFrom';

export interface Kit {
  packages: { name: string; version: string; file: string; sha256: string; tarball: Buffer }[];
  devDependencies: Record<string, string>;
  overrides: Record<string, string>;
  /** Text by path. */
  scaffold: Record<string, string>;
}

export interface PiletPackage {
  name: string;
  version: string;
  custom?: unknown;
  config?: { portal?: string };
  waystation?: { collections?: unknown };
  devDependencies?: Record<string, string>;
  overrides?: Record<string, string>;
}

export function toPortalUrl(text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol)) return url.origin;
  const message = `"${text}" is no portal's address. It must look like http://localhost:4000.`;
  throw new WaystationError('INVALID_INPUT', message);
}

export async function readPiletPackage(folder: string): Promise<PiletPackage> {
  const text = await readFile(path.join(folder, 'package.json'), 'utf8');
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    const message = `package.json is not valid JSON: ${(error as Error).message}`;
    throw new WaystationError('INVALID_INPUT', message);
  }
}

export function portalOf({ config }: PiletPackage): string {
  const url = process.env.WAYSTATION_URL || config?.portal;
  if (url) return toPortalUrl(url);
  const message = 'Name the portal in "config.portal" of package.json, or set WAYSTATION_URL.';
  throw new WaystationError('INVALID_INPUT', message);
}

async function download(portal: string, file: string): Promise<Buffer> {
  const response = await fetch(`${portal}/api/v1/kit/${file}`).catch((error: Error) => {
    throw noAnswerFrom(portal, error.cause instanceof Error ? error.cause : error);
  });
  if (response.ok && !response.headers.get('Content-Type')?.includes('html'))
    return Buffer.from(await response.arrayBuffer());
  const message = `${portal} has no ${file}. It is starting, or is not Waystation's portal.`;
  throw new WaystationError('UNAVAILABLE', message);
}

export async function fetchKit(portal: string): Promise<Kit> {
  const kit: Kit = JSON.parse(String(await download(portal, 'index.json')));
  for (const offered of kit.packages) {
    offered.tarball = await download(portal, offered.file);
    if (contentHash(offered.tarball) !== offered.sha256) {
      const message = `${offered.file} changed while it was fetched, as during an upgrade. Try again.`;
      throw new WaystationError('UNAVAILABLE', message);
    }
  }
  return kit;
}

export async function writeInto(
  folder: string,
  name: string,
  content: string | Buffer,
): Promise<void> {
  const file = path.resolve(folder, name);
  if (!file.startsWith(path.resolve(folder) + path.sep))
    throw new WaystationError(
      'INVALID_INPUT',
      `The portal sent "${name}", which is outside ${folder}.`,
    );
  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, content);
}

/**
 * The tarballs are kept in the pilet's folder, so that `npm ci` needs no portal and still works
 * after its upgrade. npm notices new content only by a new name.
 */
export async function adoptKit(folder: string, kit: Kit, pilet: PiletPackage): Promise<void> {
  const dependencies = { ...pilet.devDependencies, ...kit.devDependencies };
  const former = await readdir(path.join(folder, 'vendor')).catch(() => []);
  for (const file of former.filter((name) => /^waystation-.*\.tgz$/.test(name)))
    await rm(path.join(folder, 'vendor', file));
  for (const { name, version, sha256, tarball } of kit.packages) {
    const file = `vendor/${name.slice(1).replace('/', '-')}-${version}-${sha256.slice(0, 8)}.tgz`;
    await writeInto(folder, file, tarball);
    dependencies[name] = `file:${file}`;
  }
  const updated = {
    ...pilet,
    devDependencies: Object.fromEntries(Object.entries(dependencies).sort()),
    overrides: { ...pilet.overrides, ...kit.overrides },
  };
  await writeInto(folder, 'package.json', `${JSON.stringify(updated, null, 2)}\n`);
}
