// The backend plugin API: everything that a plugin imports from "waystation".
export { escapeHtml, slugFrom, toField } from '@waystation/content';
export { lengthRule, requiredRule } from '@waystation/translation';
export { sql, type Generated, type Selectable } from 'kysely';
export type { UrlPlace, UrlQuestion, UrlResolver } from './live/urlResolver';
export { defineBundleKind, type BundleLine } from './modules/bundles/bundleKind';
export { atLine } from './modules/bundles/lineErrors';
export { defineFieldType, type FieldType } from './modules/contentTypes/fieldTypes';
export type { DeepLSettings } from './modules/deepl/DeepL';
export { deepl } from './modules/deepl/plugin';
export type { DesignChange, Orphan, OrphanReport } from './modules/design/orphans';
export type { PluginSlotContent } from './modules/design/slots';
export type { DocumentSubject } from './modules/documents/document';
export type { DocumentUse } from './modules/documents/documentUses';
export type { DataItem, DataRequest, DataSource } from './modules/design/dataSources';
export type { PiletManifest } from './modules/feed/packages/packageJson';
export type { PublishedPilet } from './modules/feed/publishPilet';
export type { HotFolderSettings } from './modules/hotFolder/hotFolderModule';
export { hotFolder } from './modules/hotFolder/plugin';
export { filterAccessible, requireAccess } from './modules/identity/access/checkAccess';
export { isAccessible } from './modules/identity/access/isAccessible';
export type { ItemKind } from './modules/identity/items';
export type { PermissionDefinition } from './modules/identity/permissions';
export { readingRoles, type Role } from './modules/identity/roles';
export type { ExternalAccount, SignInProvider } from './modules/identity/signIn/providers';
export { approvedTexts } from './modules/localization/approvedTexts';
export { eraseTranslations } from './modules/localization/eraseTranslations';
export type { Localizable } from './modules/localization/localizable';
export type { WorkItem, WorkList } from './modules/notices/myWork';
export { notify } from './modules/notices/notify';
export type { StationLink } from './modules/notices/stationLink';
export type { PageSubject } from './modules/pages/pageHooks';
export type {
  JobProgress,
  OriginalPage,
  PageCopy,
  SerializedPage,
  SourceText,
  TranslationJob,
  TranslationModule,
} from './modules/translationJobs/translationModule';
export { reportActivity } from './platform/activity';
export { moveToBin, nameTaken, type Recyclable } from './modules/workflow/recycleBin';
export type { LiveChange } from './modules/workflow/publishing';
export { audit } from './platform/audit';
export { defineConfig, type Config } from './platform/config';
export type { Actor, Context } from './platform/context';
export type { Database, Tables } from './platform/database/connect';
export { containsWords, isUuid } from './platform/database/expressions';
export type { Migration } from './platform/database/migrate';
export { invalidField, WaystationError } from './platform/errors';
export type { SchemaBuilder } from './platform/graphql/buildSchema';
export { listArgs, listType, selectionInput } from './platform/graphql/explorerTypes';
export type { Hooks } from './platform/hooks';
export type { Route } from './platform/http/routes';
export { queueJob, type Job } from './platform/jobs';
export { isSelected, listSchema, readList, selectionSchema } from './platform/lists';
export type { List, ListInput, Selection } from './platform/lists';
export { encodeName } from './platform/nameEncoding';
export { defineOperation, defineQuery, requirePermission } from './platform/operations';
export { definePlugin, type Plugin } from './platform/plugin';
export { mergeEdits, type FieldRevisions } from './platform/revisions';
export type {
  NavigationProvider,
  NodeQuestion,
  ProvidedNode,
} from './modules/navigation/providers';
