import type { PiletApi } from '@waystation/portal';
import { setUpApproval } from './approval/setUpApproval';
import { setUpCheckOut } from './checkOut/setUpCheckOut';
import { setUpHistory } from './history/setUpHistory';
import { setUpMyWork } from './myWork/setUpMyWork';
import { setUpNotices } from './notices/setUpNotices';
import { setUpRecycleBin } from './recycleBin/setUpRecycleBin';
import { setUpReleases } from './releases/setUpReleases';
import { setUpSchedules } from './schedules/setUpSchedules';
import { setUpSharing } from './sharing/setUpSharing';
import { setUpWebhooks } from './webhooks/setUpWebhooks';

export function setup(app: PiletApi): void {
  setUpApproval(app);
  setUpHistory(app);
  setUpSchedules(app);
  setUpCheckOut(app);
  setUpSharing(app);
  setUpReleases(app);
  setUpRecycleBin(app);
  setUpMyWork(app);
  setUpNotices(app);
  setUpWebhooks(app);
}
