import { queryClient, routeTo, type PiletApi } from '@waystation/portal';
import { FileInput, Send } from 'lucide-react';
import { ImportDetails } from './exchange/ImportDetails';
import { importQuery } from './exchange/importsApi';
import { ImportsExplorer } from './exchange/ImportsExplorer';
import { JobDetails } from './jobs/JobDetails';
import { JobsExplorer } from './jobs/JobsExplorer';
import { TranslateDialog } from './jobs/TranslateDialog';
import { paths } from './paths';

/** Sending work out, and taking it back. */
export function setUpExchange(app: PiletApi): void {
  const [translating, reading] = [['localization.translate'], ['pages.read']];
  app.registerPage(paths.jobs, JobsExplorer, { breadcrumb: 'Jobs', permissions: reading });
  app.registerPage(paths.job, JobDetails, {
    breadcrumb: ({ jobId }) => `Job ${jobId}`,
    permissions: reading,
  });
  app.registerPage(paths.imports, ImportsExplorer, {
    breadcrumb: 'Imports',
    permissions: translating,
  });
  app.registerPage(paths.import, ImportDetails, {
    breadcrumb: async ({ importId = '' }) =>
      (await queryClient.ensureQueryData(importQuery(importId)))?.fileName ?? 'Import',
    permissions: translating,
  });

  const category = { categoryName: 'Translation' };
  app.registerNavigationItem({
    ...category,
    name: 'translation-jobs',
    path: paths.jobs,
    label: 'Jobs',
    icon: <Send />,
    order: 220,
  });
  app.registerNavigationItem({
    ...category,
    name: 'translation-imports',
    path: paths.imports,
    label: 'Imports',
    icon: <FileInput />,
    order: 221,
  });
  app.setRouteResolver('translation-job-details', routeTo(paths.job));
  app.setRouteResolver('translation-import-details', routeTo(paths.import));
  app.setDataHelper('translate-pages', TranslateDialog);
}
