import { Readable } from 'node:stream';
import { stringify } from 'csv-stringify/sync';
import { audit } from '../../../platform/audit';
import type { Context } from '../../../platform/context';
import type { Route } from '../../../platform/http/routes';
import { defineQuery } from '../../../platform/operations';
import { describeEntries } from './describeEntries';
import { selectEntries, type AuditFilter } from './readAuditLog';

const header = [
  'Time',
  'Person',
  'Did',
  'Item',
  'Details',
  'Action',
  'Person id',
  'Item id',
  'Data',
];
const batchSize = 1000;

/**
 * A spreadsheet runs what starts like a formula. One that expects semicolons also starts a cell after
 * each of those and each line break, whatever the quotes.
 */
function asText(text: string): string {
  return text.replace(/(?<=^|[;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g, "'");
}

function toCsv(rows: (string | null | undefined)[][]): string {
  return stringify(rows, { record_delimiter: 'windows', quoted: true, cast: { string: asText } });
}

async function* csvOf(
  context: Context,
  entries: ReturnType<typeof selectEntries>,
): AsyncGenerator<string> {
  // Without the byte order mark, Excel takes the file for its own code page.
  yield `\uFEFF${toCsv([header])}`;
  for (let before: number | undefined = Number.MAX_SAFE_INTEGER; before;) {
    const batch = await entries
      .where('id', '<', before)
      .orderBy('id', 'desc')
      .limit(batchSize)
      .execute();
    const described = await describeEntries(context, batch);
    yield toCsv(
      described.map((entry) => [
        entry.at.toISOString(),
        entry.actorName,
        entry.phrase,
        entry.subject?.name,
        entry.summary,
        entry.action,
        entry.actorId,
        entry.subjectId,
        JSON.stringify(entry.details),
      ]),
    );
    before = described[batchSize - 1]?.id;
  }
}

const exportAuditLog = defineQuery({
  permission: 'audit.read',
  async run(context, filter: AuditFilter): Promise<Readable> {
    const entries = selectEntries(context, filter);
    await audit(context, { action: 'audit.export', details: { ...filter } });
    return Readable.from(csvOf(context, entries), { objectMode: false });
  },
});

export const exportRoute: Route = {
  method: 'GET',
  path: '/api/v1/audit-log.csv',
  async handle(http, context) {
    const query = new URLSearchParams(http.querystring);
    const names = ['actorId', 'action', 'subjectId', 'from', 'until'];
    const filter = Object.fromEntries(names.map((name) => [name, query.get(name)]));
    http.body = await exportAuditLog(context, filter);
    http.attachment('audit-log.csv');
  },
};
