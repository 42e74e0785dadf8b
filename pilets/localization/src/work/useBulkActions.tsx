import { usePermission } from '@waystation/portal';
import { CheckboxField, FormDialog, type BulkAction, type Optional } from '@waystation/ui';
import { CheckCheck, Download, UserRoundPlus, WandSparkles } from 'lucide-react';
import { ExportDialog } from '../exchange/ExportDialog';
import type { LocalizationFilter } from '../explorers/localizationsApi';
import { AssignDialog } from './AssignDialog';
import { startApproval, startPretranslation } from './workApi';

const assign: BulkAction<LocalizationFilter> = {
  label: 'Assign…',
  icon: <UserRoundPlus />,
  renderDialog: ({ amount, ...dialog }) => <AssignDialog {...dialog} title={`Assign ${amount}`} />,
};

const pretranslate: BulkAction<LocalizationFilter> = {
  label: 'Pre-translate',
  icon: <WandSparkles />,
  confirm: (amount) => ({
    title: `Pre-translate ${amount}?`,
    message:
      'Empty fields get exact matches from the memory, and wait for review. No text is replaced.',
    confirmLabel: 'Pre-translate',
  }),
  onAction: startPretranslation,
};

const approve: BulkAction<LocalizationFilter> = {
  label: 'Approve…',
  icon: <CheckCheck />,
  renderDialog: ({ amount, selection, onDone, onClose }) => (
    <FormDialog
      title={`Approve ${amount}?`}
      submitLabel="Approve"
      initialValues={{ ignoreWarnings: false }}
      onSubmit={(values) => startApproval({ ...values, selection }).then(onDone)}
      onClose={onClose}
    >
      <p>
        This approves the fields that are in review. Any that is outdated or breaks a rule stays as
        it is.
      </p>
      <CheckboxField name="ignoreWarnings" label="Also approve text that has quality warnings" />
    </FormDialog>
  ),
};

const exporting: BulkAction<LocalizationFilter> = {
  label: 'Export…',
  icon: <Download />,
  renderDialog: (dialog) => <ExportDialog {...dialog} />,
};

export function useBulkActions(): Optional<BulkAction<LocalizationFilter>>[] {
  return [
    usePermission('localization.assign') && assign,
    usePermission('localization.translate') && pretranslate,
    usePermission('localization.approve') && approve,
    exporting,
  ];
}
