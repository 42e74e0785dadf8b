export { notify, RequestError, type Notification } from '@waystation/ui';
export { useDataHelper } from './dataHelpers';
export * from './graphql';
export * from './localizationEntryPoints';
export type * from './piletApi';
export { queryClient } from './queryClient';
export { request } from './request';
export { routeTo, useResolveRoute, useRouteParam } from './routes';
export { getViewer, hasPermissions, usePermission, useViewer, type Viewer } from './viewer';
