import type { PiletApi } from '@waystation/portal';
import { Share2 } from 'lucide-react';
import { ShareDialog } from './ShareDialog';

export function setUpSharing(app: PiletApi): void {
  app.registerAction({
    name: 'share',
    order: 170,
    types: ['page'],
    permissions: ['pages.share'],
    offer: ({ subject }) => ({
      label: 'Share a preview',
      icon: <Share2 />,
      renderDialog: (close) => <ShareDialog subject={subject} onClose={close} />,
    }),
  });
}
