import { isError } from '@waystation/content';
import type { OrphanReport } from '../../modules/design/orphans';
import type { PushReport } from '../../modules/design/pushDesign';
import { WaystationError } from '../../platform/errors';
import { counted } from '../../platform/messages';
import type { Files } from '../../platform/readFolder';
import type { ServerClient } from '../connectToServer';
import { printProblems } from './printProblems';

function printOrphans({ total, items }: OrphanReport): void {
  if (total === 0) return;
  console.error('This design has no place for some stored content, which is kept but not shown:');
  for (const { entityType, title, losses } of items) {
    console.error(`  ${entityType} ${JSON.stringify(title)}: ${losses.join(' ')}`);
  }
  if (total > items.length) console.error(`  and ${total - items.length} more`);
}

export async function pushFolder(
  server: ServerClient,
  files: Files,
  publish: boolean,
): Promise<void> {
  const body = JSON.stringify({
    files: [...files].map(([path, content]) => ({ path, base64: content.toString('base64') })),
  });
  const { revision, changes, replaced, problems, orphans } = await server.post<PushReport>(
    '/api/v1/design',
    'application/json',
    body,
  );
  console.error(`Saved as the draft: ${counted(changes.length, 'file')} changed.`);
  if (replaced) {
    console.error(
      `It replaces an unpublished draft by ${replaced.authorName}, which is kept as version ${replaced.number}.`,
    );
  }
  const summary = printProblems(problems);
  if (problems.some(isError)) {
    throw new WaystationError('INVALID_INPUT', `It cannot be published: ${summary}.`);
  }
  printOrphans(orphans);
  if (!publish) return console.error('Publish it in the portal, or push with --publish.');
  await server.graphql(
    'mutation ($revision: Int!) { publishDesign(revision: $revision) { revision } }',
    { revision },
  );
  console.error('Published.');
}
