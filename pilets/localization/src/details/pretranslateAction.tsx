import { counted, notify, type Action } from '@waystation/ui';
import { WandSparkles } from 'lucide-react';
import { pretranslate, type Target } from './detailsApi';

export function pretranslateAction(target: Target): Action {
  return {
    label: 'Pre-translate',
    icon: <WandSparkles />,
    async onAction() {
      const count = await pretranslate(target);
      const filled = `Filled ${counted(count, 'field')} from the memory`;
      notify({ title: count > 0 ? filled : 'The memory has no exact match for the empty fields' });
    },
  };
}
