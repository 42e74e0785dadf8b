import { toParts, type PageContent, type PageParts, type Problem } from '@waystation/content';
import { ContentFields, useCanEdit } from '@waystation/portal';
import { localeDirection, localeName } from '@waystation/translation';
import {
  AutosaveForm,
  Notice,
  SelectField,
  TextAreaField,
  TextField,
  type Store,
} from '@waystation/ui';
import { useEffect, useMemo, type ReactNode } from 'react';
import { TranslationLink } from '../details/TranslationLink';
import { subjectOf } from '../details/subjectOf';
import type { VariationProps } from '../details/VariationDetails';
import type { EditorModel } from '../pageModel';
import type { Draft } from '../pageQuery';
import { BlockEditor } from './BlockEditor';
import { toDraftInput } from './draftInput';
import { richTextOptions } from './richTextOptions';
import { useDraft } from './useDraft';

interface DraftEditorProps extends VariationProps {
  draft: Draft;
  model: EditorModel;
  problems: readonly Problem[];
  /** Gets what the server does not have yet, as JSON, for the preview. */
  unsaved: Store<string>;
}

function unsavedInput(values: PageParts, draft: Draft, errors: object): string {
  const saved = toParts(draft.content as PageContent);
  const names = Object.keys({ ...saved, ...values }) as (keyof PageParts)[];
  const changed = names.filter(
    (name) => !(name in errors) && JSON.stringify(values[name]) !== JSON.stringify(saved[name]),
  );
  const edits = Object.fromEntries(changed.map((name) => [name, values[name]]));
  return JSON.stringify(toDraftInput(edits as Partial<PageParts>));
}

/** The source or a detached variation, which saves by itself. */
export function DraftEditor({
  page,
  variation,
  draft,
  model,
  problems,
  unsaved,
}: DraftEditorProps): ReactNode {
  const { locale, kind } = variation;
  const isReadOnly = !useCanEdit(subjectOf(page, variation), 'pages.edit');
  const language = { lang: locale, dir: localeDirection(locale) };
  const autosave = useDraft(page.id, locale, draft, model);
  const { values, errors } = autosave;
  const richText = useMemo(() => richTextOptions(model.cmsSite), [model.cmsSite]);

  useEffect(() => {
    unsaved.set(unsavedInput(values, draft, errors));
    return () => unsaved.set('{}');
  }, [unsaved, values, draft, errors]);

  // A detached variation shares the other fields with its source.
  const fields = model.fields.filter(({ isLocalizable }) => isLocalizable || kind === 'SOURCE');
  const baseKeys =
    model.types.find(({ key }) => key === 'page')?.ownFields.map(({ key }) => key) ?? [];
  const ofBase = fields.filter(({ key }) => baseKeys.includes(key));
  const fieldProps = { ...language, problems, richText };
  const templateProblem = problems.find(({ part }) => part === 'template');
  const hasChoice = model.templates.some(({ id }) => id !== values.template);

  return (
    <AutosaveForm autosave={autosave} isReadOnly={isReadOnly}>
      {kind === 'DETACHED' && (
        <Notice
          tone="neutral"
          action={
            <TranslationLink page={page} variation={variation}>
              Review
            </TranslationLink>
          }
        >
          {localeName(locale)} has text of its own, which does not follow the{' '}
          {localeName(page.sourceLocale)} source.
        </Notice>
      )}
      <div data-part="title">
        <TextField name="title" label="Title" isRequired {...language} />
      </div>
      <div data-part="description">
        <TextAreaField
          name="description"
          label="Description"
          help="A sentence or two for lists and link previews."
          rows={2}
          {...language}
        />
      </div>
      <ContentFields {...fieldProps} fields={fields.filter((field) => !ofBase.includes(field))} />
      <BlockEditor {...{ model, autosave, problems, language, isReadOnly }} />
      {(hasChoice || templateProblem) && (
        <div data-part="template">
          <SelectField
            name="template"
            label="Template"
            help={
              templateProblem?.message ?? 'Blocks that another template has no place for are kept.'
            }
            options={model.templates.map(({ id, description }) => ({
              value: id,
              label: description,
            }))}
          />
        </div>
      )}
      <ContentFields {...fieldProps} fields={ofBase} isFolded />
    </AutosaveForm>
  );
}
