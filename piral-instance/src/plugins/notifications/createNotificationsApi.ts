import type { NotificationsApi } from '@waystation/portal';
import { notify } from '@waystation/ui';
import type { PiralPlugin } from 'piral';
import { checkRegistration } from '../checkRegistration';
import { untilUnloaded } from '../untilUnloaded';

export const createNotificationsApi: PiralPlugin<NotificationsApi> = () => (pilet) => ({
  showNotification(notification) {
    checkRegistration(notification, ['title']);
    return untilUnloaded(pilet, notify(notification));
  },
});
