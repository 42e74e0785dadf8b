import { definePlugin } from '../../platform/plugin';
import { addImportSchema } from './graphql';
import { migrations } from './migrations';
import { routes } from './routes';
import { runImports } from './runImports';

/** Translations, the memory and the glossary as files. It knows no entity type. */
export const exchange = definePlugin({
  name: 'exchange',
  migrations,
  routes,
  graphql: addImportSchema,
  jobs: { 'run-imports': runImports },
  topics: { 'translation-files': 'localization.translate' },
  auditPhrases: {
    'translation-files.export': 'exported translations',
    'translation-files.import': 'imported translations',
    'memory.export': 'exported the translation memory',
    'glossary.import': 'imported into the glossary',
  },
});
