import type { HtmlRule } from '@waystation/content';
import { visibleText } from '@waystation/translation';
import {
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type ComponentType,
  type ReactNode,
} from 'react';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';
import { FieldFrame, type Counter, type InputProps } from '../fields/FieldFrame';
import fields from '../fields/fields.module.css';
import { formikField } from '../fields/formikField';
import type { Option } from '../fields/OptionList';
import { Store, useStore } from '../Store';
import type { Caret, RichTextEditor } from './RichTextEditor';
import styles from './richText.module.css';
import { renderRichText, RichTextView } from './RichTextView';
import { useTypingAhead } from './typingAhead';

/** A button that inserts ready-made HTML. */
export interface RichTextCodeTemplate {
  id: string;
  hint: string;
  code: string;
  imageUrl?: string;
}

/** Where images and linked files are kept. */
export interface RichTextDocuments {
  /** Chooses a document by its id. */
  DocumentInput: ComponentType<InputProps<string | null> & { kind: 'image' | 'video' | 'any' }>;
  upload(file: File): Promise<{ id: string }>;
}

export interface RichTextInputProps extends InputProps<string> {
  /** `inline` edits the inner HTML of one paragraph, and costs little until it has the focus. */
  mode?: 'block' | 'inline';
  counter?: Counter;
  /** The formatting on offer. `defaultHtmlRule` unless given. */
  rule?: HtmlRule;
  codeTemplates?: readonly RichTextCodeTemplate[];
  /** Lets the link dialog offer pages. An option's value is a page's id. */
  searchPages?: (text: string) => Promise<readonly Option[]>;
  /** What the link dialog calls the page that is linked already. */
  pageTitle?: (id: string) => Promise<string>;
  /** Lets the dialogs offer documents, and takes the images that are pasted or dropped. */
  documents?: RichTextDocuments;
}

// `React.lazy` would suspend on first use even when loaded, and keys typed meanwhile would be lost.
const editorChunk = new Store<{ Editor?: typeof RichTextEditor; hasFailed?: boolean }>({});

function loadEditor(): void {
  if (editorChunk.get().Editor) return;
  import('./RichTextEditor').then(
    ({ RichTextEditor: Editor }) => editorChunk.get().Editor || editorChunk.set({ Editor }),
    () => editorChunk.set({ hasFailed: true }),
  );
}

/**
 * Edits HTML. Only an edit calls `onChange`, never opening a value. Empty is the empty string.
 *
 * @example <RichTextInput mode="inline" label="German" lang="de" value={html} onChange={setHtml} />
 */
export function RichTextInput(props: RichTextInputProps): ReactNode {
  const { value, mode = 'block', lang, dir = 'auto', error, counter } = props;
  const id = useId();
  const { Editor, hasFailed } = useStore(editorChunk);
  const [caret, setCaret] = useState<Caret | undefined>(props.autoFocus ? 'end' : undefined);
  const pressedAt = useRef<Caret>(undefined);
  const isLocked = props.isReadOnly || props.isDisabled;
  const { field, ...ahead } = useTypingAhead(
    !Editor && !isLocked && caret !== undefined,
    mode === 'block',
  );
  const isEditing =
    Editor && !isLocked && (mode === 'block' || caret !== undefined || ahead.strokes.length > 0);
  const preview = useMemo(() => isEditing || renderRichText(value, false), [isEditing, value]);

  useEffect(() => {
    if (!isLocked) loadEditor();
  }, [isLocked]);

  function handOver(html: string): void {
    ahead.clear();
    props.onChange(html);
  }

  const attributes = {
    role: 'textbox',
    class: `${styles.prose} ${styles.content}`,
    dir,
    ...(lang && { lang }),
    'aria-multiline': 'true',
    'aria-labelledby': `${id}-label`,
    'aria-describedby': `${id}-notes`,
    'aria-invalid': error ? 'true' : 'false',
    'aria-required': props.isRequired ? 'true' : 'false',
  } as const;
  const { class: className, ...previewAttributes } = attributes;

  return (
    <div className={fields.field}>
      <FieldFrame {...props} id={id} countedText={counter ? visibleText(value) : ''}>
        <div
          className={styles.frame}
          data-mode={mode}
          data-invalid={error ? true : undefined}
          data-locked={isLocked || undefined}
        >
          {isEditing ? (
            <Editor
              {...props}
              {...{ mode, attributes, caret }}
              typedAhead={ahead.strokes}
              onChange={handOver}
            />
          ) : (
            <div
              {...previewAttributes}
              ref={field}
              className={className}
              tabIndex={props.isDisabled ? undefined : 0}
              aria-readonly={isLocked || !Editor}
              onPointerDown={({ clientX, clientY }) => {
                pressedAt.current = { left: clientX, top: clientY };
              }}
              onFocus={() => setCaret(pressedAt.current ?? 'end')}
              onBlur={() => Editor || setCaret(undefined)}
              onKeyDown={ahead.keepKey}
            >
              {preview}
              {ahead.text}
            </div>
          )}
        </div>
        {hasFailed && !isLocked && (mode === 'block' || caret) && (
          <Notice tone="danger" action={<Button onPress={() => location.reload()}>Reload</Button>}>
            The editor could not be loaded. Check your connection, then reload the page.
          </Notice>
        )}
      </FieldFrame>
    </div>
  );
}

/** @example <RichTextField name="body" label="Body" searchPages={searchPages} /> */
export const RichTextField = formikField(RichTextInput, (html, { lang, dir }) => (
  <RichTextView html={html} lang={lang} dir={dir} />
));
