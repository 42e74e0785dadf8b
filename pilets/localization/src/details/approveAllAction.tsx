import { Facts, Stack, type Action } from '@waystation/ui';
import { CheckCheck } from 'lucide-react';
import { reviewFields, type Field, type Target } from './detailsApi';
import type { ApprovalPlan } from './planApproval';

const mostNamed = 3;

function titlesOf(fields: readonly Field[]): string {
  const named = fields.slice(0, mostNamed).map(({ definition }) => definition.title);
  const others = fields.length - named.length;
  return named.join(', ') + (others > 0 ? ` and ${others} more` : '');
}

export function approveAllAction(target: Target, { ready, leftOut }: ApprovalPlan): Action {
  const amount = ready.length === 1 ? '1 field' : `${ready.length} fields`;
  const reasons = [...leftOut].map(([label, fields]) => ({ label, value: titlesOf(fields) }));
  return {
    label: 'Approve all',
    icon: <CheckCheck />,
    isPrimary: ready.length > 0,
    isDisabled: ready.length === 0,
    confirm: {
      title: `Approve ${amount}?`,
      confirmLabel: `Approve ${amount}`,
      message:
        reasons.length === 0 ? (
          'Nothing is left out, so this finishes the translation.'
        ) : (
          <Stack gap={3}>
            <p>These are left out, and stay as they are:</p>
            <Facts facts={reasons} />
          </Stack>
        ),
    },
    onAction: () => reviewFields(target, ready, { state: 'APPROVED' }),
    doneMessage: `Approved ${amount}`,
  };
}
