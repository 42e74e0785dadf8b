import './styles/tokens.css';
import './styles/base.css';

export { counted, type Noun } from './counted';
export { KitProvider } from './KitProvider';
export { errorCode, errorMessage, isWorthRetrying, RequestError } from './RequestError';
export { Store, useStore } from './Store';
export { accentColors } from './styles/accentColors';
export { useDebounced } from './useDebounced';
export { useLatest } from './useLatest';
export { usePreference } from './usePreference';

export { Explorer } from './explorer/Explorer';
export type * from './explorer/explorerTypes';
export { listOf } from './explorer/listOf';
export * from './explorer/TwoLines';
export * from './tree/Outline';
export * from './tree/Tree';
export { ActionButton, type ActionButtonProps } from './stations/ActionButton';
export { Create, type CreateProps } from './stations/Create';
export { Details, type DetailsProps, type EntityQuery } from './stations/Details';
export { DetailsLayout, type DetailsLayoutProps } from './stations/DetailsLayout';
export { Section, Station, useStationTitle } from './stations/Station';
export type { SectionProps, StationProps } from './stations/Station';
export { useActionRunner, type Action, type Optional } from './stations/useActionRunner';

export { AutosaveForm, type AutosaveFormProps } from './autosave/AutosaveForm';
export type { SaveStatus } from './autosave/Autosaver';
export { ConflictNotice, type ConflictNoticeProps } from './autosave/ConflictNotice';
export type { Saved } from './autosave/Draft';
export { keepUnsavedTextFor } from './autosave/keptText';
export * from './autosave/SaveFailure';
export { SaveIndicator } from './autosave/SaveIndicator';
export {
  confirmLeaving,
  discardUnsavedWork,
  flushSaves,
  hasUnsavedWork,
  useLeaveGuard,
  useSaveStatus,
} from './autosave/unsavedWork';
export { useAutosave, type Autosave, type AutosaveOptions } from './autosave/useAutosave';
export { useKeptForm } from './autosave/useKeptForm';

export * from './fields/choiceFields';
export * from './fields/ComboBoxInput';
export * from './fields/CopyInput';
export * from './fields/DateTimeInput';
export * from './fields/EncodingInput';
export type { InputProps } from './fields/FieldFrame';
export * from './fields/FieldGroup';
export * from './fields/Form';
export * from './fields/FormConflict';
export * from './fields/formikField';
export type { Option } from './fields/OptionList';
export * from './fields/Panel';
export * from './fields/SelectInput';
export * from './fields/SlugField';
export * from './fields/textFields';
export { completeLink } from './richText/linkTargets';
export * from './richText/RichTextInput';
export { RichTextView, type RichTextViewProps } from './richText/RichTextView';

export * from './controls/Badge';
export * from './controls/Button';
export * from './controls/chooseFiles';
export * from './controls/DropZone';
export * from './controls/DueTime';
export * from './controls/Facts';
export * from './controls/LinkedName';
export * from './controls/Muted';
export { Notice, type NoticeProps } from './controls/Notice';
export * from './controls/ProgressBar';
export * from './controls/PublishBadge';
export * from './controls/RelativeTime';
export * from './controls/ShortList';
export * from './controls/Spinner';
export * from './controls/Stack';
export * from './controls/StatusList';
export * from './controls/Tabs';
export * from './diff/FieldChanges';
export * from './diff/TextDiff';

export { confirm, type Confirmation } from './overlays/confirm';
export * from './overlays/ConfirmDialog';
export * from './overlays/Dialog';
export * from './overlays/FormDialog';
export * from './overlays/Menu';
export { notify, type Notification } from './overlays/Notifications';

export * from './states/Loaded';
export * from './states/states';
