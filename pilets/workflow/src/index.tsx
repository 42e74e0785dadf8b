import type { PiletApi } from '@waystation/portal';
import { setUpMyWork } from './myWork/setUpMyWork';
import { setUpNotices } from './notices/setUpNotices';
import { setUpWebhooks } from './webhooks/setUpWebhooks';

export function setup(app: PiletApi): void {
  setUpMyWork(app);
  setUpNotices(app);
  setUpWebhooks(app);
}
