import { Extension } from '@tiptap/core';
import { Fragment, Slice, type ResolvedPos } from '@tiptap/pm/model';
import { Plugin } from '@tiptap/pm/state';
import type { EditorView } from '@tiptap/pm/view';
import { cleanFragment, ContentError, mapEmbeddedImages, type HtmlRule } from '@waystation/content';
import { notify } from '../overlays/Notifications';
import type { EditorSetup, RichTextMode } from './editorExtensions';
import type { ImageUploads } from './ImageUploads';
import { isAllowedImage } from './linkTargets';

const blockTags = 'p, div, h1, h2, h3, h4, h5, h6, ul, ol, li, blockquote, pre, hr, table';
const impliedTags = new Set(['p', 'li', 'tbody', 'tr', 'th', 'td']);
const paragraphId = /(?<=<(?:p|h\d|pre)) data-id="[^"]*"/g;

/** What HTML would show, parsed where it loads nothing and runs nothing. */
function contentOf(html: string): DocumentFragment {
  const template = document.createElement('template');
  template.innerHTML = html;
  for (const unseen of template.content.querySelectorAll('meta, link, title, style, script')) {
    unseen.remove();
  }
  return template.content;
}

/** Cleans HTML that is to go in at the caret. Words without a paragraph join the one that is there. */
export function insertableHtml(html: string, rule: HtmlRule, mode: RichTextMode): string {
  const content = contentOf(html);
  // Only a paragraph that is moved from an editor takes its id, and so its translations, along.
  const isFromEditor = content.querySelector('[data-pm-slice]') !== null;

  if (mode === 'inline' || !content.querySelector(blockTags)) {
    const words = cleanFragment(html, rule, 'inline');
    const [before, after] = [/^ \S/, /\S $/].map((edge) =>
      edge.test(content.textContent ?? '') ? ' ' : '',
    );
    // With that attribute, ProseMirror keeps the spaces at the edges.
    return words && `<span data-pm-slice="0 0 []">${before}${words}${after}</span>`;
  }
  // Cleaning would lose where the copy began and ended. The schema sees to its attributes.
  const isAllowed = ({ localName }: Element): boolean =>
    impliedTags.has(localName) || Object.hasOwn(rule.tags, localName);
  if (isFromEditor && [...content.querySelectorAll('*')].every(isAllowed)) return html;

  const blocks = cleanFragment(html, rule, 'block');
  return isFromEditor ? blocks : blocks.replace(paragraphId, '');
}

function linesOf(text: string, $at: ResolvedPos, _: boolean, { state }: EditorView): Slice {
  const { schema } = state;
  const marks = state.storedMarks ?? $at.marks();
  const separator = schema.nodes.hardBreak?.create() ?? schema.text(' ', marks);
  const lines = text.split(/\s*[\r\n]\s*/).filter((line) => line !== '');
  const nodes = lines.flatMap((line) => [separator, schema.text(line, marks)]).slice(1);
  return new Slice(Fragment.from(nodes), 0, 0);
}

/** A paragraph that fills an empty one brings its id and style, where else only its words go in. */
function pasteWholeParagraph({ state, dispatch }: EditorView, slice: Slice): boolean {
  const { $from, empty } = state.selection;
  const first = slice.content.firstChild;
  const isVacant = empty && $from.parent.type.name === 'paragraph' && !$from.parent.childCount;
  if (!isVacant || first?.type !== $from.parent.type || slice.openStart !== 1) return false;
  if (!first.attrs.id && !first.attrs.class) return false;
  const tr = state.tr.setNodeMarkup($from.before(), null, first.attrs).replaceSelection(slice);
  dispatch(tr.scrollIntoView().setMeta('uiEvent', 'paste'));
  return true;
}

function reportUnreachableImages(content: DocumentFragment): void {
  const count = [...content.querySelectorAll('img')]
    .map((image) => image.getAttribute('src') ?? '')
    .filter((src) => !isAllowedImage(src) && !/^data:image\//i.test(src)).length;
  if (count === 0) return;
  notify({
    tone: 'warning',
    title: count === 1 ? 'An image was left out' : `${count} images were left out`,
    message:
      'Word and some other programs do not copy images along with text. ' +
      'Copy each image by itself, or drop its file here.',
  });
}

/** Sends all that is pasted or dropped through the cleaner, and its images to the library. */
export function pasting({ rule, mode }: EditorSetup, uploads: ImageUploads): Extension {
  function clean(html: string): string {
    try {
      const staged = mapEmbeddedImages(html, (dataUrl) => uploads.stage(dataUrl));
      return insertableHtml(staged, rule, mode);
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      notify({ tone: 'danger', title: 'Nothing was pasted', message: error.message });
      return '';
    }
  }

  function insertFiles({ state, dispatch }: EditorView, files: File[], at?: number): void {
    const { image } = state.schema.nodes;
    const images = files.flatMap((file) => {
      if (image && file.type.startsWith('image/'))
        return image.create({ src: uploads.stage(file) });
      const message = image
        ? 'Only images can be placed in text. To offer another file, add a link to it.'
        : 'The design allows no images in this text.';
      notify({ tone: 'warning', title: `“${file.name}” was not added`, message });
      return [];
    });
    if (images.length === 0) return;
    const { from, to } = at === undefined ? state.selection : { from: at, to: at };
    dispatch(state.tr.replaceWith(from, to, images));
  }

  /** True when nothing is left for ProseMirror to insert. */
  function receive(
    view: EditorView,
    data: DataTransfer | null,
    slice: Slice,
    at?: number,
  ): boolean {
    const content = contentOf(data?.getData('text/html') ?? '');
    const files = [...(data?.files ?? [])];
    // Word adds a picture of whatever was copied, so a file counts only where no text came with it.
    if (files.length > 0 && !content.textContent?.trim()) {
      insertFiles(view, files, at);
      return true;
    }
    if (rule.tags.img) reportUnreachableImages(content);
    // Pasting nothing must not delete what is selected.
    return slice.content.size === 0;
  }

  const plugin = new Plugin({
    props: {
      transformPastedHTML: clean,
      clipboardTextParser: mode === 'inline' ? linesOf : undefined,
      handlePaste: (view, { clipboardData }, slice) =>
        receive(view, clipboardData, slice) || pasteWholeParagraph(view, slice),
      handleDrop(view, { dataTransfer, clientX: left, clientY: top }, slice) {
        const at = view.posAtCoords({ left, top })?.pos;
        return !view.dragging && receive(view, dataTransfer, slice, at);
      },
    },
  });
  return Extension.create({
    name: 'pasting',
    priority: 2000,
    addProseMirrorPlugins: () => [plugin],
  });
}
