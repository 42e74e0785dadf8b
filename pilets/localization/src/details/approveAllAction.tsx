import { qualityWarnings, type CheckSetting } from '@waystation/translation';
import { counted, Facts, Notice, Stack, type Action } from '@waystation/ui';
import { CheckCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { reviewFields, type Field } from './detailsApi';
import type { ApprovalPlan } from './planApproval';
import { checkSettingOf, type Workbench } from './Workbench';

const mostNamed = 3;

function titlesOf(fields: readonly Field[]): string {
  const named = fields.slice(0, mostNamed).map(({ definition }) => definition.title);
  const others = fields.length - named.length;
  return named.join(', ') + (others > 0 ? ` and ${others} more` : '');
}

function Consequences({
  ready,
  leftOut,
  setting,
}: ApprovalPlan & { setting: CheckSetting }): ReactNode {
  const doubtful = ready.filter((field) => qualityWarnings(field, setting).length > 0);
  const reasons = [...leftOut].map(([label, fields]) => ({ label, value: titlesOf(fields) }));
  return (
    <Stack gap={3}>
      {doubtful.length > 0 && (
        <Notice tone="warning" title="These are approved despite their quality warnings">
          {titlesOf(doubtful)}
        </Notice>
      )}
      <p>
        {reasons.length === 0
          ? 'Nothing is left out, so this finishes the translation.'
          : 'These are left out, and stay as they are:'}
      </p>
      {reasons.length > 0 && <Facts facts={reasons} />}
    </Stack>
  );
}

export function approveAllAction(workbench: Workbench, plan: ApprovalPlan): Action {
  const { ready } = plan;
  const amount = counted(ready.length, 'field');
  return {
    label: 'Approve all',
    icon: <CheckCheck />,
    isPrimary: ready.length > 0,
    isDisabled: ready.length === 0,
    confirm: {
      title: `Approve ${amount}?`,
      confirmLabel: `Approve ${amount}`,
      message: <Consequences {...plan} setting={checkSettingOf(workbench)} />,
    },
    onAction: () => reviewFields(workbench.target, ready, { state: 'APPROVED' }),
    doneMessage: `Approved ${amount}`,
  };
}
