export { notify, RequestError, type Notification } from '@waystation/ui';
export * from './actions/ActionBar';
export type * from './actions/actionTypes';
export * from './actions/publishAction';
export * from './actions/useLinkActions';
export { branding, type Branding } from './branding';
export * from './bulkRuns/BulkRuns';
export * from './callService';
export * from './collections/CollectionFields';
export * from './collections/openCollection';
export { ContentRichTextField, ContentRichTextInput } from './ContentRichTextInput';
export { useDataHelper } from './dataHelpers';
export { DetailsPanels } from './DetailsPanels';
export { DocumentInput } from './DocumentInput';
export type * from './documentLibrary';
export { downloadFile } from './downloadFile';
export * from './fields/ContentFields';
export * from './fields/contentTypesQuery';
export type { FieldEditor, FieldEditorProps } from './fields/fieldEditors';
export { parseFieldFilters, type FieldFilter } from './fields/fieldFilter';
export type { RichTextOptions } from './fields/RichTextEditor';
export { FieldInput, refusalOf, type FieldInputProps } from './fields/FieldInput';
export { useTypeFilters } from './fields/useTypeFilters';
export * from './graphql';
export { lazyStation } from './lazyStation';
export { localeOption, localesQuery, useLocaleOptions, type Locale } from './localesQuery';
export * from './localizationEntryPoints';
export type * from './piletApi';
export { queryClient } from './queryClient';
export { refreshBreadcrumbs } from './refreshBreadcrumbs';
export { request } from './request';
export {
  routeTo,
  useResolveLink,
  useResolveRoute,
  useRouteParam,
  type StationLink,
} from './routes';
export { searchPages } from './searchPages';
export * from './slots/EntityExplorer';
export type * from './slots/slotTypes';
export type * from './translatePages';
export { uploadFile, type UploadOptions } from './uploadFile';
export * from './useAddToRelease';
export { usePageTitle } from './usePageTitle';
export { usePermissionOn } from './usePermissionOn';
export { usePresence, type PresenceSubject } from './usePresence';
export { getViewer, hasPermissions, usePermission, useViewer, type Viewer } from './viewer';
export type * from './workflow/versionHistory';
export type { BulkRunInput } from './workflow/BulkStepDialog';
export { formatMoment } from './workflow/formatMoment';
export * from './workflow/PendingChanges';
export * from './workflow/pendingQuery';
export * from './workflow/useBulkSteps';
export { useCanEdit } from './workflow/useCanEdit';
export * from './workflow/workflowFlags';
export * from './workflow/WorkflowNotices';
export { subjectInput, useWorkflow } from './workflow/workflowQuery';
export type { SubjectKey, Workflow, WorkflowStep, WorkflowSubject } from './workflow/workflowQuery';
