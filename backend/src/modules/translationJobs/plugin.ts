import { definePlugin } from '../../platform/plugin';
import { addJobSchema } from './graphql/jobSchema';
import { addSuggestionSchema } from './graphql/suggestionSchema';
import { addTranslateSchema } from './graphql/translateSchema';
import { migrations } from './migrations';
import { pollJobs } from './runJobs';
import { chosenModule, moduleShape } from './translationModule';

/** "Translate…" for pages, and the jobs of translation modules. */
export const translationJobs = definePlugin({
  name: 'translation-jobs',
  migrations,
  configShape: moduleShape,
  // A misspelt name stops the start, rather than the first editor.
  prepare: async (context) => void chosenModule(context),
  jobs: { poll: pollJobs },
  graphql(builder) {
    addJobSchema(builder);
    addTranslateSchema(builder);
    addSuggestionSchema(builder);
  },
  topics: { 'translation-jobs': 'pages.read' },
  auditPhrases: {
    'translation-jobs.start': 'started the translation job',
    'translation-jobs.retry': 'retried the translation job',
    'translation-jobs.cancel': 'cancelled the translation job',
  },
});
