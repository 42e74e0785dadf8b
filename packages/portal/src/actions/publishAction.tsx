import type { Optional } from '@waystation/ui';
import { EyeOff, Send } from 'lucide-react';
import type { Workflow } from '../workflow/workflowQuery';
import type { BarAction, OfferedAction } from './actionTypes';

/** A station's way of publishing, offered as the workflow allows. Skipping approval is never the obvious button. */
export function publishAction({ steps }: Workflow, action: OfferedAction): Optional<BarAction> {
  const publish = { name: 'publish', order: 30, icon: <Send />, ...action };
  if (steps.includes('PUBLISH')) return { ...publish, place: 'bar', isPrimary: true };
  return steps.includes('PUBLISH_DIRECTLY') && { ...publish, label: 'Publish without approval' };
}

/** A station's way of unpublishing, offered as the workflow allows. */
export function unpublishAction({ steps }: Workflow, action: OfferedAction): Optional<BarAction> {
  // Taking something offline can be urgent, and must not wait for a draft that cannot be saved.
  const unpublish = {
    name: 'unpublish',
    order: 200,
    icon: <EyeOff />,
    unsavedWork: 'ignore',
  } as const;
  return steps.includes('UNPUBLISH') && { ...unpublish, ...action };
}
