import semver from 'semver';
import { array, number, object, string, type StringSchema } from 'yup';
import { decodeText } from '../../../platform/decodeText';
import { WaystationError } from '../../../platform/errors';
import type { Files } from '../../../platform/readFolder';
import { validate } from '../../../platform/validation';

/** The `waystation` object of a pilet's package.json. Plugins may read more from it. */
export interface PiletManifest {
  /** The version of the Pilet API that it needs. */
  apiVersion?: number;
  /** The roles that may load it at first. From then on, administrators decide. */
  roles?: string[];
  [key: string]: unknown;
}

export interface PackageJson {
  name: string;
  version: string;
  description?: string;
  main?: string;
  custom?: unknown;
  waystation?: PiletManifest;
}

export const namePart = '[a-z0-9][a-z0-9._-]*';

const maxBytes = 256 * 1024;

const about = (field: string, rule: string): string => `"${field}" in package.json must ${rule}.`;
const text = (field: string): StringSchema => string().typeError(about(field, 'be text'));

const nameRule = about('name', 'be an npm name in lower case, such as @acme/notes-pilet');
const versionRule = about('version', 'be a semantic version, such as 1.0.0');
const apiVersionRule = about('waystation.apiVersion', 'be a whole number, such as 1');

const schema = object({
  name: text('name')
    .required(nameRule)
    .max(214, nameRule)
    .matches(new RegExp(`^(@${namePart}/)?${namePart}$`), nameRule),
  version: text('version').test(
    'semver',
    versionRule,
    (version = '') => /^\d\S*$/.test(version) && semver.valid(version) !== null,
  ),
  description: text('description'),
  main: text('main'),
  waystation: object({
    apiVersion: number().typeError(apiVersionRule).integer(apiVersionRule),
    roles: array(text('waystation.roles')).typeError(about('waystation.roles', 'be a list')),
  }).typeError(about('waystation', 'be an object')),
})
  .required('package.json must hold an object.')
  .typeError('package.json must hold an object.');

function parse(bytes: Buffer): unknown {
  const json = decodeText(bytes, { name: 'package.json', advice: 'Save it as UTF-8.' });
  try {
    return JSON.parse(json);
  } catch (error) {
    const message = `package.json is not valid JSON: ${(error as Error).message}.`;
    throw new WaystationError('INVALID_INPUT', message);
  }
}

export function readPackageJson(files: Files): PackageJson {
  const bytes = files.get('package.json');
  if (!bytes) throw new WaystationError('INVALID_INPUT', 'The package has no package.json.');
  if (bytes.length > maxBytes)
    throw new WaystationError('TOO_LARGE', `package.json may be ${maxBytes / 1024} kB at most.`);
  const packageJson = parse(bytes);
  validate(packageJson, schema);
  return packageJson as PackageJson;
}
