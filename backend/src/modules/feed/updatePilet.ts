import { isDeepStrictEqual } from 'node:util';
import { object } from 'yup';
import type { Context } from '../../platform/context';
import { jsonb } from '../../platform/database/expressions';
import { WaystationError } from '../../platform/errors';
import { defineOperation, requirePermission } from '../../platform/operations';
import { requireRoles } from '../identity/customRoles';
import { builtInScope, loadVersions, lockPilet, recordStep } from './pilet';
import type { Pilet } from './pilet';
import { lockForChange, releaseToEveryone } from './releases';

export interface PiletEdits {
  name: string;
  isDisabled?: boolean;
  isPinned?: boolean;
  roles?: string[];
  config?: unknown;
}

const maxConfigBytes = 64 * 1024;
const configRule = 'A config is a JSON object, such as {"pageSize": 20}.';

/** It has the Plugins station, which is the way back from any other mistake. */
export function isEssential({ name }: Pilet): boolean {
  return name === `${builtInScope}admin-pilet`;
}

/** Releases the built-in version that an upgrade brought while the pilet was pinned. */
async function catchUp(context: Context, pilet: Pilet): Promise<void> {
  const versions = await loadVersions(context.db, pilet.id);
  const shipped = versions.find(({ id }) => id === pilet.shippedVersionId);
  if (!shipped || shipped.releasedAt || shipped.withdrawnAt) return;
  await releaseToEveryone(context.db, shipped);
  await recordStep(context, 'release', pilet, { version: shipped.version, to: 'everyone' });
}

export const updatePilet = defineOperation({
  permission: 'pilets.release',
  schema: object({
    config: object()
      .typeError(configRule)
      .test(
        'size',
        `A config may be ${maxConfigBytes / 1024} kB at most.`,
        (config = {}) => Buffer.byteLength(JSON.stringify(config)) <= maxConfigBytes,
      ),
  }),
  async run(context, { name, ...edits }: PiletEdits): Promise<Pilet> {
    const { db } = context;
    if (edits.isPinned !== undefined || edits.roles) requirePermission(context, 'pilets.manage');
    const pilet = await lockForChange(context, name);
    const { isDisabled = pilet.isDisabled, isPinned = pilet.isPinned } = edits;
    const roles = edits.roles ? await requireRoles(context, edits.roles) : pilet.roles;
    const config = (edits.config ?? pilet.config) as Pilet['config'];
    if (isEssential(pilet) && (isDisabled || roles.length > 0)) {
      const message = `${name} has the Plugins station and everyone's account, so it stays on for all.`;
      throw new WaystationError('CONFLICT', message);
    }

    await db
      .updateTable('pilets')
      .set({ isDisabled, isPinned, roles, config: jsonb(config) })
      .where('id', '=', pilet.id)
      .execute();
    if (isDisabled !== pilet.isDisabled)
      await recordStep(context, isDisabled ? 'disable' : 'enable', pilet);
    if (isPinned !== pilet.isPinned) await recordStep(context, isPinned ? 'pin' : 'unpin', pilet);
    if (pilet.isPinned && !isPinned) await catchUp(context, pilet);
    if (!isDeepStrictEqual(roles, pilet.roles))
      await recordStep(context, 'set-roles', pilet, { roles });
    if (!isDeepStrictEqual(config, pilet.config))
      await recordStep(context, 'configure', pilet, { config });
    return lockPilet(db, name);
  },
});
