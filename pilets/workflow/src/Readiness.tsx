import type { Pending } from '@waystation/portal';
import { CheckboxField, Notice } from '@waystation/ui';
import type { ReactNode } from 'react';
import { boolean, type Schema } from 'yup';

/** The rule for the field `allowUnapproved`, which `Readiness` shows where there is something to overrule. */
export function overruling({ obstacle }: Pending): Schema {
  return obstacle ? boolean().isTrue('Tick this, or finish the text first.') : boolean();
}

/** Whether nothing that a person could tick would let it go live. */
export function isBlocked({ brokenRules, obstacle, hasChanges, isLive }: Pending): boolean {
  return Boolean(brokenRules || (obstacle && !hasChanges && !isLive));
}

/** What stands in the way of going live, inside a form. */
export function Readiness({ pending }: { pending: Pending }): ReactNode {
  const { brokenRules, obstacle } = pending;
  if (isBlocked(pending)) return <Notice tone="danger">{brokenRules ?? obstacle}</Notice>;
  if (!obstacle) return null;
  return (
    <>
      <Notice tone="warning">{obstacle}</Notice>
      <CheckboxField name="allowUnapproved" label="Go ahead with the text as it is shown here" />
    </>
  );
}
