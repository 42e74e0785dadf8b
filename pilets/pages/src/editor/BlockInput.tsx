import { placeholderOf, type Behaviour, type BlockPart } from '@waystation/content';
import { ContentRichTextInput, DocumentInput, FieldInput, refusalOf } from '@waystation/portal';
import { Notice, SelectInput, TextInput, type InputProps, type Option } from '@waystation/ui';
import { memo, useMemo, type ReactNode } from 'react';
import type { EditorModel } from '../pageModel';
import type { Edits } from './arranging';
import styles from './editor.module.css';
import { richTextOptions } from './richTextOptions';

interface PartProps<Type> extends InputProps<Extract<BlockPart, { type: Type }>> {
  model: EditorModel;
}

const behaviourOptions: Record<Behaviour, Omit<Option, 'value'>> = {
  static: { label: 'Static', description: 'Filled when you publish the page.' },
  dynamic: { label: 'Dynamic', description: 'Filled for each visitor, and always up to date.' },
  structural: { label: 'Structural', description: 'Only lays out what you put into it.' },
};

function TextBlockInput({ value, onChange, model, ...input }: PartProps<'richText'>): ReactNode {
  const options = useMemo(
    () => richTextOptions(model.cmsSite, placeholderOf(value.slot)),
    [model.cmsSite, value.slot],
  );
  return (
    <ContentRichTextInput
      {...input}
      {...options}
      isLabelHidden
      value={value.html}
      onChange={(html) => onChange({ ...value, html })}
    />
  );
}

function MediaInput({
  value,
  onChange,
  label,
  isReadOnly,
  lang,
  dir,
}: PartProps<'image' | 'video'>): ReactNode {
  return (
    <>
      <DocumentInput
        {...{ label, isReadOnly }}
        isLabelHidden
        kind={value.type}
        value={value.documentId}
        onChange={(documentId) => onChange({ ...value, documentId })}
      />
      <TextInput
        {...{ isReadOnly, lang, dir }}
        label="Caption"
        value={value.caption}
        onChange={(caption) => onChange({ ...value, caption })}
      />
    </>
  );
}

function ElementInput({ value, onChange, model, isReadOnly }: PartProps<'element'>): ReactNode {
  const element = model.cmsSite.elementTemplates.find(({ id }) => id === value.template);
  if (!element)
    return (
      <Notice tone="warning">The design no longer has this element, so it is not shown.</Notice>
    );

  const { behaviours, dataSource } = element;
  const behaviour = behaviours.includes(value.behaviour) ? value.behaviour : behaviours[0];
  const source = model.dataSources.find(({ name }) => name === dataSource?.name);
  const settings = behaviour === 'structural' ? [] : (source?.settings ?? []);
  if (behaviours.length === 1 && settings.length === 0) return null;

  return (
    <div className={styles.settings}>
      {behaviours.length > 1 && (
        <SelectInput
          label="Behaviour"
          isReadOnly={isReadOnly}
          help={behaviourOptions[behaviour].description}
          options={behaviours.map((one) => ({ value: one, ...behaviourOptions[one] }))}
          value={behaviour}
          onChange={(chosen) => onChange({ ...value, behaviour: chosen as Behaviour })}
        />
      )}
      {settings.map((field) => {
        const given = dataSource?.settings[field.key];
        return (
          <FieldInput
            key={field.key}
            field={field}
            help={given ? `${given} unless you choose.` : field.help}
            error={refusalOf(field, value.settings[field.key])}
            isReadOnly={isReadOnly}
            value={value.settings[field.key]}
            onChange={(next) =>
              onChange({ ...value, settings: { ...value.settings, [field.key]: next } })
            }
          />
        );
      })}
    </div>
  );
}

interface BlockInputProps extends Omit<InputProps<BlockPart>, 'onChange'> {
  part: `block:${string}`;
  model: EditorModel;
  edit: (edits: Edits) => void;
}

/** What is typed into one block draws no other again. */
export const BlockInput = memo(function BlockInput({
  part,
  value,
  edit,
  ...rest
}: BlockInputProps): ReactNode {
  function onChange(next: BlockPart): void {
    const edits: Edits = {};
    edits[part] = next;
    edit(edits);
  }

  const props = { ...rest, onChange };
  if (value.type === 'richText') return <TextBlockInput {...props} value={value} />;
  return value.type === 'element' ? (
    <ElementInput {...props} value={value} />
  ) : (
    <MediaInput {...props} value={value} />
  );
});
