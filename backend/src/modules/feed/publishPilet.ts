import semver from 'semver';
import { object, string } from 'yup';
import type { Context } from '../../platform/context';
import { inTransaction } from '../../platform/database/transactions';
import { WaystationError } from '../../platform/errors';
import { defineQuery } from '../../platform/operations';
import { validate } from '../../platform/validation';
import { requireRoles } from '../identity/customRoles';
import { checkNeeds } from './packages/checkNeeds';
import { readPackageJson, type PiletManifest } from './packages/packageJson';
import { readPilet, type BuiltPilet } from './packages/readPilet';
import { unpackTarball } from './packages/unpackTarball';
import { builtInScope, ensurePilet, loadVersions, recordStep, storeVersion } from './pilet';
import type { Pilet, PiletVersion } from './pilet';
import { requireInScope } from './publishingTokens';
import { releaseToEveryone } from './releases';

export interface PublishedPilet {
  name: string;
  version: string;
  /** The `waystation` object of its package.json, or an empty one. */
  manifest: PiletManifest;
}

declare module '../../platform/plugin' {
  interface Plugin {
    /**
     * Runs in the transaction that stores a team's new version of a pilet, staged or not. A
     * `WaystationError` refuses the version, and the Piral CLI prints its message.
     */
    onPiletPublished?: (context: Context, pilet: PublishedPilet) => Promise<void> | void;
  }
}

export interface Publication {
  name: string;
  version: string;
  isStaged: boolean;
  message: string;
}

function reasonToStage(
  pilet: Pilet,
  version: string,
  live: PiletVersion | undefined,
  tag?: string,
): string | undefined {
  if (tag === 'next') return 'its tag is "next"';
  if (pilet.isPinned) return 'an administrator has pinned the pilet';
  if (live && !semver.gt(version, live.version)) return `it is not higher than ${live.version}`;
  return undefined;
}

async function addVersion(context: Context, built: BuiltPilet, tag?: string): Promise<Publication> {
  const { db, plugins } = context;
  const { name, version, manifest } = built;
  const roles = await requireRoles(context, manifest.roles ?? []);
  const pilet = await ensurePilet(db, { name, roles });
  const versions = await loadVersions(db, pilet.id);
  if (versions.some((other) => other.version === version)) {
    const message = `${name} ${version} is already published, and a version never changes. Raise the version in package.json.`;
    throw new WaystationError('CONFLICT', message);
  }

  const stored = await storeVersion(context, pilet.id, built);
  for (const plugin of plugins)
    await plugin.onPiletPublished?.(context, { name, version, manifest });
  const live = versions.find(({ id }) => id === pilet.liveVersionId);
  const reason = reasonToStage(pilet, version, live, tag);
  if (!reason) await releaseToEveryone(db, stored);
  await recordStep(context, reason ? 'stage' : 'publish', pilet, { version });

  const outcome = reason
    ? `is staged, since ${reason}. Release it in the Plugins station.`
    : `is released to everyone${pilet.isDisabled ? ', once the pilet is enabled again' : ''}.`;
  return { name, version, isStaged: Boolean(reason), message: `${name} ${version} ${outcome}` };
}

/** The package is read before the transaction begins, since that may take a second. */
export const publishPilet = defineQuery({
  permission: 'pilets.publish',
  schema: object({
    tag: string().oneOf(['latest', 'next'], 'The field "tag" is "latest" or "next".'),
  }),
  async run(context, { tarball, tag }: { tarball: Buffer; tag?: string }): Promise<Publication> {
    const files = await unpackTarball(tarball);
    const packageJson = readPackageJson(files);
    requireInScope(context, packageJson.name);
    if (packageJson.name.startsWith(builtInScope)) {
      const message = `Names that start with ${builtInScope} are kept for the built-in pilets.`;
      throw new WaystationError('FORBIDDEN', message);
    }
    const built = readPilet(packageJson, files);
    validate(built.entry);
    checkNeeds(built);
    return inTransaction(context, (scope) => addVersion(scope, built, tag));
  },
});
