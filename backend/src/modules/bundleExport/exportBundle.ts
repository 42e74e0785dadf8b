import type { Readable } from 'node:stream';
import { audit } from '../../platform/audit';
import { systemActor, type Context } from '../../platform/context';
import { streamSnapshot } from '../../platform/database/snapshot';
import { defineQuery } from '../../platform/operations';
import { bundleVersion } from '../bundles/bundleFormat';
import { applyOutbox } from '../localization/outbox';
import { documentLines } from './documentLines';
import { loadExportScope } from './exportScope';
import { pageLines } from './pageLines';
import { pluginLines } from './pluginLines';
import { settingLines } from './settingLines';
import { siteLines } from './siteLines';

async function* bundleText(context: Context): AsyncGenerator<string> {
  yield `${JSON.stringify({ kind: 'bundle', version: bundleVersion })}\n`;
  const scope = await loadExportScope(context);
  for (const linesOf of [settingLines, siteLines, documentLines, pageLines, pluginLines]) {
    for await (const line of linesOf(scope)) yield `${JSON.stringify(line)}\n`;
  }
}

/** All content at one instant. The permission stands for all of it, whatever the access rules say. */
export const exportBundle = defineQuery({
  permission: 'bundles.export',
  async run(context): Promise<Readable> {
    await audit(context, { action: 'bundles.export' });
    await applyOutbox(context);
    const actor = systemActor(context.actor.name);
    return streamSnapshot(context.db, (db) => bundleText({ ...context, db, actor })).on(
      'error',
      (error) => context.log.error({ err: error }, 'An export broke off'),
    );
  },
});
