import { limits } from '@waystation/exchange';
import { object } from 'yup';
import type { Context } from '../../platform/context';
import { queryValue, readBody, readJson } from '../../platform/http/requestBody';
import type { Http, Route } from '../../platform/http/routes';
import { requirePermission } from '../../platform/operations';
import { exportTranslations, type ExportInput } from './exportTranslations';
import { exportGlossary, importGlossary } from './glossaryFiles';
import type { IncomingFile } from './incomingFile';
import { exportMemory, importMemory } from './memoryFiles';
import { startImport } from './writeImports';

const maxSelectionBytes = 4 * 1024 * 1024;

/** The permission is checked before the body is read, since that may be large. */
async function receive(http: Http, context: Context, permission: string): Promise<IncomingFile> {
  requirePermission(context, permission);
  return {
    name: queryValue(http, 'name')?.slice(0, 200).toWellFormed() ?? 'The file',
    locale: queryValue(http, 'locale'),
    sourceLocale: queryValue(http, 'sourceLocale'),
    encoding: queryValue(http, 'encoding'),
    targetColumn: queryValue(http, 'targetColumn'),
    content: await readBody(http, limits.fileBytes),
  };
}

export const routes: Route[] = [
  {
    method: 'POST',
    path: '/api/v1/translations/export',
    async handle(http: Http, context: Context): Promise<void> {
      requirePermission(context, 'localization.read');
      const input = await readJson<ExportInput>(http, maxSelectionBytes, object().required());
      const { name, mediaType, content, unitCount } = await exportTranslations(context, input);
      http.attachment(name);
      http.set({ 'Content-Type': mediaType, 'Waystation-Unit-Count': String(unitCount) });
      http.body = content;
    },
  },
  {
    method: 'POST',
    path: '/api/v1/translations/import',
    async handle(http: Http, context: Context): Promise<void> {
      const { id } = await startImport(
        context,
        await receive(http, context, 'localization.translate'),
      );
      http.body = { id };
    },
  },
  {
    method: 'GET',
    path: '/api/v1/memory.tmx',
    async handle(http: Http, context: Context): Promise<void> {
      const names = ['search', 'sourceLocale', 'locale'];
      http.body = await exportMemory(
        context,
        Object.fromEntries(names.map((name) => [name, queryValue(http, name)])),
      );
      http.attachment('memory.tmx');
      http.type = 'application/x-tmx+xml';
    },
  },
  {
    method: 'POST',
    path: '/api/v1/memory/import',
    async handle(http: Http, context: Context): Promise<void> {
      http.body = await importMemory(context, await receive(http, context, 'localization.curate'));
    },
  },
  {
    method: 'GET',
    path: '/api/v1/glossary.csv',
    async handle(http: Http, context: Context): Promise<void> {
      http.body = await exportGlossary(context);
      http.attachment('glossary.csv');
    },
  },
  {
    method: 'POST',
    path: '/api/v1/glossary/import',
    async handle(http: Http, context: Context): Promise<void> {
      const file = await receive(http, context, 'localization.curate');
      http.body = await importGlossary(context, { ...file, dryRun: http.query.dryRun === 'true' });
    },
  },
];
