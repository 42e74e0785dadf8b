import { Section, SwitchField } from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import type { Site } from './sitesApi';

export type ApprovalValues = Pick<Site, 'requiresApproval' | 'allowsSelfApproval'>;

export function ApprovalFields(): ReactNode {
  const { requiresApproval } = useFormikContext<ApprovalValues>().values;
  return (
    <Section title="Approval">
      <SwitchField
        name="requiresApproval"
        label="Require approval before publishing"
        help="For this site’s pages and documents, for those that are on no site yet, and for the design."
      />
      {requiresApproval && (
        <SwitchField
          name="allowsSelfApproval"
          label="Let people approve their own work"
          help="Otherwise it takes someone who has neither edited nor submitted it."
        />
      )}
    </Section>
  );
}
