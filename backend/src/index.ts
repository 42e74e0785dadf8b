// The backend plugin API: everything that a plugin imports from "waystation".
import './modules/identity/roles';

export { lengthRule, requiredRule } from '@waystation/translation';
export { sql, type Generated, type Selectable } from 'kysely';
export { defineBundleKind, type BundleLine } from './modules/bundles/bundleKind';
export { atLine } from './modules/bundles/lineErrors';
export type { Role } from './modules/identity/roles';
export type { Localizable } from './modules/localization/localizable';
export { audit } from './platform/audit';
export { defineConfig, type Config } from './platform/config';
export type { Actor, Context } from './platform/context';
export type { Database, Tables } from './platform/database/connect';
export { containsWords, isUuid } from './platform/database/expressions';
export type { Migration } from './platform/database/migrate';
export { invalidField, WaystationError } from './platform/errors';
export type { SchemaBuilder } from './platform/graphql/buildSchema';
export { listArgs, listType, selectionInput } from './platform/graphql/explorerTypes';
export type { Route } from './platform/http/routes';
export type { Job } from './platform/jobs';
export { isSelected, listSchema, readList, selectionSchema } from './platform/lists';
export type { List, ListInput, Selection } from './platform/lists';
export { defineOperation, defineQuery, requirePermission } from './platform/operations';
export { definePlugin, type Plugin } from './platform/plugin';
export { mergeEdits, type FieldRevisions } from './platform/revisions';
