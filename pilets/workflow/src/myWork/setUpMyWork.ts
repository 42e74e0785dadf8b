import type { PiletApi } from '@waystation/portal';
import { MyWork } from './MyWork';

export function setUpMyWork(app: PiletApi): void {
  app.registerHomePanel({ name: 'my-work', Component: MyWork, order: 10 });
}
