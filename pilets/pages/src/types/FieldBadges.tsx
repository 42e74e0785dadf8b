import type { Field } from '@waystation/content';
import { Badge } from '@waystation/ui';
import type { ReactNode } from 'react';

export function FieldBadges({ field: { isRequired, isLocalizable } }: { field: Field }): ReactNode {
  return (
    <>
      {isRequired && <Badge tone="info">Required</Badge>}
      {isLocalizable && <Badge>Localizable</Badge>}
    </>
  );
}
