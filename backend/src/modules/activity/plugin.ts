import { object } from 'yup';
import { readJson } from '../../platform/http/requestBody';
import type { Route } from '../../platform/http/routes';
import { requirePermission } from '../../platform/operations';
import { definePlugin } from '../../platform/plugin';
import { migrations } from './migrations';
import { endVisit, forgetSilentVisits, reportVisit, type Visit } from './presence';
import { streamRoute } from './streamRoute';

const path = '/api/v1/presence/:visitId';

const presenceRoutes: Route[] = [
  {
    method: 'POST',
    path,
    async handle(http, context) {
      requirePermission(context, 'portal.use');
      const subject = await readJson<Omit<Visit, 'visitId'>>(http, 16 * 1024, object().required());
      const { visitId = '' } = http.params;
      http.body = { others: await reportVisit(context, { ...subject, visitId }) };
    },
  },
  {
    method: 'DELETE',
    path,
    async handle(http, context) {
      await endVisit(context, http.params.visitId ?? '');
      http.body = {};
    },
  },
];

export const activity = definePlugin({
  name: 'activity',
  migrations,
  routes: [streamRoute, ...presenceRoutes],
  topics: { identity: 'users.manage', access: 'access.manage', 'recycle-bin': 'workflow.recycle' },
  jobs: { 'forget-visits': { schedule: '29 * * * *', run: forgetSilentVisits } },
});
