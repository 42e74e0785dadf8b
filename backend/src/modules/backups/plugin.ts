import { definePlugin } from '../../platform/plugin';
import { takeBackup } from './takeBackup';

export const backups = definePlugin({
  name: 'backups',
  permissions: {
    'backups.take': { title: 'Take backups, which hold all content and secrets', roles: [] },
  },
  routes: [
    {
      method: 'POST',
      path: '/api/v1/backup',
      async handle(http, context) {
        http.body = await takeBackup(context);
        http.attachment('waystation-backup.gz');
      },
    },
  ],
  auditPhrases: { 'backups.take': 'took a backup' },
});
