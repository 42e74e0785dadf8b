import type { PiletApi } from '@waystation/portal';
import { setUpMyWork } from './myWork/setUpMyWork';
import { setUpNotices } from './notices/setUpNotices';

export function setup(app: PiletApi): void {
  setUpMyWork(app);
  setUpNotices(app);
}
