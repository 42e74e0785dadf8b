import { declaredEncoding, readPageXml, writePageXml } from '@waystation/exchange';
import { array } from 'yup';
import { batches } from '../../platform/database/expressions';
import { decodeText } from '../../platform/decodeText';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { defineQuery } from '../../platform/operations';
import type { BundleFormat } from '../bundles/bundleKind';
import { loadNamedIds } from '../bundles/namedIds';
import { refusingBadFiles } from '../exchange/incomingFile';
import { entityBatchSize } from '../localization/sources';
import { loadPageDocuments } from './pageDocuments';
import { pageLineOf } from './pageLineOf';

const maxExportedPages = 1000;

export const exportPageXml = defineQuery({
  permission: 'pages.read',
  schema: array()
    .min(1, 'Name at least one page id.')
    .max(maxExportedPages, 'Export at most 1,000 pages at once.'),
  async run(context, ids: readonly string[]): Promise<string> {
    const wanted = [...new Set(ids.map((id) => id.toLowerCase()))];
    const documents = await loadPageDocuments(context, wanted);
    const pages = wanted.map((id) => {
      const document = documents.get(id);
      if (document) return document;
      throw new WaystationError(
        'NOT_FOUND',
        `There is no page ${quoted(id)}. It may have been deleted.`,
      );
    });
    return writePageXml(pages);
  },
});

export const pageXmlFormat: BundleFormat = {
  // After any byte order mark, and the zero bytes of UTF-16.
  recognizes: (bytes) => /^[\s\0\xef\xbb\xbf\xfe\xff]*</.test(bytes.toString('latin1', 0, 1000)),
  async read(context, bytes) {
    const text = decodeText(bytes, {
      name: 'The file',
      encoding: declaredEncoding(bytes),
      advice: 'Save it as UTF-8.',
    });
    const names = await loadNamedIds(context.db, 'page');
    const idOf = (name: string): string => (names.has(name) ? names.idOf(name) : '');
    const lines: [number, object][] = [];
    for (const batch of batches(await refusingBadFiles(() => readPageXml(text)), entityBatchSize)) {
      const stored = await loadPageDocuments(
        context,
        batch.flatMap(({ page }) => [page.id ?? '', idOf(page.name)]),
      );
      // The id finds a page that has been renamed since the export.
      for (const { line, page } of batch)
        lines.push([
          line,
          pageLineOf(page, stored.get(page.id ?? '') ?? stored.get(idOf(page.name))),
        ]);
    }
    return lines;
  },
};
