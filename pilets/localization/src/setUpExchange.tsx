import { lazyStation, queryClient, routeTo, type PiletApi } from '@waystation/portal';
import { FileInput, FileOutput } from 'lucide-react';
import { importQuery } from './exchange/importsApi';
import { TranslateDialog } from './jobs/TranslateDialog';
import { paths } from './paths';

const ImportDetails = lazyStation(
  async () => (await import('./exchange/ImportDetails')).ImportDetails,
);
const ImportsExplorer = lazyStation(
  async () => (await import('./exchange/ImportsExplorer')).ImportsExplorer,
);
const JobDetails = lazyStation(async () => (await import('./jobs/JobDetails')).JobDetails);
const JobsExplorer = lazyStation(async () => (await import('./jobs/JobsExplorer')).JobsExplorer);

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
    icon: <FileOutput />,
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
