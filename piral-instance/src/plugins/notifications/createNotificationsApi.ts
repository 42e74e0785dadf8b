import type { NotificationsApi } from '@waystation/portal';
import { notify } from '@waystation/ui';
import type { PiralPlugin } from 'piral';
import { untilUnloaded } from '../untilUnloaded';

export const createNotificationsApi: PiralPlugin<NotificationsApi> = () => (pilet) => ({
  showNotification: (notification) => untilUnloaded(pilet, notify(notification)),
});
