import { contentHash } from '../src/platform/contentHash';
import type { Victim } from './Victim';

/** The writes that the server has said it made. No later write touches what one of them wrote. */
export interface Acknowledged {
  /** The titles of drafts. */
  saves: string[];
  /** The titles of live pages. */
  publishes: string[];
  /** The hashes of files. */
  uploads: string[];
  /** What the names of an import's pages start with. */
  imports: string[];
}

export const pagesPerImport = 5;

type Writer = (victim: Victim, turn: number, acknowledged: Acknowledged) => Promise<void>;

async function savePage(victim: Victim, title: string, { saves }: Acknowledged): Promise<string> {
  const { id } = await victim.graphql<{ id: string }>(
    'mutation ($input: CreatePageInput!) { createPage(input: $input) { id } }',
    { input: { title: `Before ${title}` } },
  );
  await victim.graphql(
    'mutation ($input: UpdatePageDraftInput!) { updatePageDraft(input: $input) { revision } }',
    { input: { id, baseRevision: 1, title, body: `<p>${title}</p><p>And more.</p>` } },
  );
  saves.push(title);
  return id;
}

const save: Writer = async (victim, turn, acknowledged) =>
  void (await savePage(victim, `Saved ${turn}`, acknowledged));

const publish: Writer = async (victim, turn, acknowledged) => {
  const title = `Published ${turn}`;
  const id = await savePage(victim, title, acknowledged);
  await victim.graphql('mutation ($id: ID!) { publishPage(input: { id: $id }) { id } }', { id });
  acknowledged.publishes.push(title);
};

/** Each file is large enough to be stored in several chunks. */
const upload: Writer = async (victim, turn, { uploads }) => {
  const content = `A line of file ${turn}.\n`.repeat(30_000);
  await victim.post(`/api/v1/documents?fileName=file-${turn}.txt`, content, 'text/plain');
  uploads.push(contentHash(content));
};

const importPages: Writer = async (victim, turn, { imports }) => {
  const prefix = `imported-${turn}`;
  const pages = Array.from({ length: pagesPerImport }, (_, index) => ({
    kind: 'page',
    name: `${prefix}-${index}`,
    title: 'Oak',
    body: '<p>Stools</p>',
    translations: { de: { title: 'Eiche', paragraphs: ['Hocker'] } },
  }));
  const lines = [{ kind: 'bundle', version: 1 }, { kind: 'locale', tag: 'de' }, ...pages];
  await victim.post(
    '/api/v1/import?publish=true',
    lines.map((line) => JSON.stringify(line)).join('\n'),
  );
  imports.push(prefix);
};

export const writers = [save, publish, upload, importPages];
