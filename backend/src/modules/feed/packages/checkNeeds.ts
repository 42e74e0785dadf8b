import { posix } from 'node:path';
import semver from 'semver';
import { WaystationError } from '../../../platform/errors';
import { quoted } from '../../../platform/messages';
import { productVersion } from '../../../platform/productFiles';
import { isUrl, type BuiltPilet } from './readPilet';

/** It grows when the Pilet API does. A pilet that needs an earlier one keeps working. */
const piletApiVersion = 1;

/** What the shell is built with. A test holds this to its import map. */
export const sharedLibraries: Readonly<Record<string, string>> = {
  '@tanstack/react-query': '5.108.9',
  '@waystation/portal': productVersion,
  '@waystation/ui': productVersion,
  formik: '2.4.9',
  react: '19.3.1',
  'react-dom': '19.3.1',
  'react-router': '7.18.8',
  'react/jsx-runtime': '19.3.1',
  yup: '1.7.1',
};

/** Every bundler starts a pilet's modules with the list of what they import. */
const registration = /System\.register\(\s*(?:["'][^"']*["']\s*,\s*)?\[([^\]]*)\]/;
const maxStartBytes = 64 * 1024;

function importsOf(script: Buffer): string[] {
  const [, list = ''] = registration.exec(script.toString('utf8', 0, maxStartBytes)) ?? [];
  return [...list.matchAll(/["'`]([^"'`]+)["'`]/g)].map(([, specifier = '']) => specifier);
}

/** Splits `@scope/name@^1.2.0`. */
function parseId(id: string): [name: string, version: string | undefined] {
  const at = id.indexOf('@', 1);
  return at === -1 ? [id, undefined] : [id.slice(0, at), id.slice(at + 1)];
}

/** As Piral looks a library up: by the very id, or else by a version in its range. */
function describeLack(id: string, offered: readonly string[]): string | undefined {
  const [name, range] = parseId(id);
  const versions = offered.map(parseId).flatMap(([other, at]) => (other === name && at) || []);
  if (offered.includes(id) || versions.some((at) => range && semver.satisfies(at, range)))
    return undefined;
  return versions.length > 0 ? `${quoted(id)} (it has ${versions.join(', ')})` : quoted(id);
}

function checkLibraries({ entry: { dependencies }, files }: BuiltPilet): void {
  for (const [id, file] of Object.entries(dependencies)) {
    if (!isUrl(file) && files.has(posix.normalize(file))) continue;
    const message = `The pilet shares ${quoted(id)} from ${quoted(file)}, which is not in its package. The portal runs no scripts from elsewhere.`;
    throw new WaystationError('INVALID_INPUT', message);
  }

  const offered = [
    '@waystation/shell',
    ...Object.entries(sharedLibraries).flatMap(([name, version]) => [name, `${name}@${version}`]),
    ...Object.keys(dependencies),
  ];
  const scripts = [...files].filter(([name]) => /\.m?js$/.test(name));
  const lacking = [...new Set(scripts.flatMap(([, script]) => importsOf(script)))]
    .filter((id) => !/^\.{0,2}\//.test(id))
    .flatMap((id) => describeLack(id, offered) ?? []);
  if (lacking.length === 0) return;
  throw new WaystationError(
    'INVALID_INPUT',
    `The pilet needs shared libraries that this portal lacks: ${lacking.slice(0, 20).join(', ')}. ` +
      `Bundle them into it, or use what the portal shares: ${Object.keys(sharedLibraries).join(', ')}.`,
  );
}

/** Refuses a pilet that could not start in this release's shell. */
export function checkNeeds(pilet: BuiltPilet): void {
  const { apiVersion = piletApiVersion } = pilet.manifest;
  if (apiVersion < 1 || apiVersion > piletApiVersion) {
    const message = `The pilet needs version ${apiVersion} of the Pilet API, and Waystation ${productVersion} has version ${piletApiVersion}.`;
    throw new WaystationError('INVALID_INPUT', message);
  }
  checkLibraries(pilet);
}
