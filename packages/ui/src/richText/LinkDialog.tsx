import { skipToken, useQuery } from '@tanstack/react-query';
import type { Editor } from '@tiptap/core';
import type { HtmlRule } from '@waystation/content';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { string } from 'yup';
import { Button } from '../controls/Button';
import { RadioGroupField } from '../fields/choiceFields';
import { ComboBoxInput, type ComboBoxInputProps } from '../fields/ComboBoxInput';
import { formikField } from '../fields/formikField';
import { SelectField } from '../fields/SelectInput';
import { TextField } from '../fields/textFields';
import { FormDialog } from '../overlays/FormDialog';
import { DocumentField } from './DocumentField';
import { attributesOf, linkSchema, valuesOf } from './linkValues';
import type { LinkAttributes, LinkValues } from './linkValues';
import styles from './richText.module.css';
import type { RichTextInputProps } from './RichTextInput';
import { styleLabel } from './StyleMenu';

type Sources = Pick<RichTextInputProps, 'searchPages' | 'pageTitle' | 'documents'>;

interface LinkDialogProps extends Sources {
  editor: Editor;
  rule: HtmlRule;
  onClose: () => void;
}

const allKinds = [
  { value: 'address', label: 'An address' },
  { value: 'page', label: 'A page', description: 'The link follows the page when it moves.' },
  { value: 'document', label: 'A document' },
] as const;

const targetLabels: Record<string, string> = {
  _self: 'Same tab',
  _blank: 'New tab',
  _parent: 'Parent frame',
  _top: 'Whole window',
};

/** An address or a page's title can stand in for a link's text. A document's id cannot. */
const schemaWithText = linkSchema.shape({
  text: string().when('kind', {
    is: 'document',
    then: (text) => text.matches(/\S/, 'Enter the words to link.'),
  }),
});

export function LinkDialog({ editor, rule, onClose, ...sources }: LinkDialogProps): ReactNode {
  const link = editor.getAttributes('link') as LinkAttributes;
  const hasText = !!link.href || !editor.state.selection.empty;
  const offered = { address: true, page: sources.searchPages, document: sources.documents };
  const kinds = allKinds.filter(({ value }) => offered[value]);

  function apply(values: LinkValues): void {
    const attrs = attributesOf(values, link);
    if (hasText) return void editor.chain().extendMarkRange('link').setMark('link', attrs).run();
    const name = (values.kind === 'page' && values.page?.label) || values.address;
    const text = values.text.trim() || name.trim();
    editor.commands.insertContent({ type: 'text', text, marks: [{ type: 'link', attrs }] });
  }

  function remove(): void {
    editor.chain().extendMarkRange('link').unsetLink().run();
    onClose();
  }

  return (
    <FormDialog
      title={link.href ? 'Edit link' : 'Add a link'}
      submitLabel={link.href ? 'Update link' : 'Add link'}
      initialValues={valuesOf(
        link,
        rule,
        kinds.map(({ value }) => value),
      )}
      schema={hasText ? linkSchema : schemaWithText}
      onSubmit={apply}
      onClose={onClose}
      extraAction={link.href && <Button onPress={remove}>Remove link</Button>}
    >
      {kinds.length > 1 && <RadioGroupField name="kind" label="Link to" options={kinds} />}
      <DestinationFields {...sources} />
      {!hasText && <TextField name="text" label="Link text" />}
      <RuleFields rule={rule} />
    </FormDialog>
  );
}

function DestinationFields({ searchPages, pageTitle, documents }: Sources): ReactNode {
  const { values, dirty } = useFormikContext<LinkValues>();
  const section = (
    <TextField name="fragment" label="Section" help="The part of the address after #, if any." />
  );
  if (values.kind === 'document' && documents) {
    return (
      <>
        <DocumentField
          name="document"
          label="Document"
          kind="any"
          documents={documents}
          isRequired
        />
        {section}
      </>
    );
  }
  if (values.kind === 'page' && searchPages) {
    return (
      <>
        <PageField
          name="page"
          label="Page"
          search={searchPages}
          pageTitle={pageTitle}
          isRequired
          autoFocus={!dirty}
        />
        {section}
      </>
    );
  }
  return <TextField name="address" label="Address" dir="ltr" isRequired autoFocus={!dirty} />;
}

function PageInput({ pageTitle, value, ...props }: ComboBoxInputProps & Sources): ReactNode {
  const id = value?.label === '' && value.value;
  const { data: title, isLoading } = useQuery({
    queryKey: ['rich-text', 'page-title', id],
    queryFn: id && pageTitle ? () => pageTitle(id) : skipToken,
    gcTime: 0,
  });
  const label = title ?? (isLoading ? '…' : 'The page that is linked now');
  // A combo box takes a change of its text for typing, and would open its list.
  return (
    <ComboBoxInput key={String(isLoading)} {...props} value={id ? { value: id, label } : value} />
  );
}

const PageField = formikField(PageInput);

/** The attributes that the rule leaves a choice in. */
function RuleFields({ rule }: { rule: HtmlRule }): ReactNode {
  const { title, target, class: style } = rule.tags.a ?? {};
  const targets = target ? (target.values ?? ['_blank']) : [];
  const classes = style?.values ?? [];
  return (
    <div className={styles.options}>
      {targets.some((value) => value !== target?.default) && (
        <SelectField
          name="target"
          label="Open in"
          options={targets.map((value) => ({ value, label: targetLabels[value] ?? value }))}
          noneLabel={target?.default ? undefined : 'Default'}
        />
      )}
      {classes.some((value) => value !== style?.default) && (
        <SelectField
          name="style"
          label="Style"
          options={classes.map((value) => ({ value, label: styleLabel(value) }))}
          noneLabel={style?.default ? undefined : 'No style'}
        />
      )}
      {title && <TextField name="title" label="Tooltip" />}
    </div>
  );
}
