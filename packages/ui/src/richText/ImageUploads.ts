import { Extension } from '@tiptap/core';
import type { Node } from '@tiptap/pm/model';
import { Plugin, PluginKey, type EditorState, type Transaction } from '@tiptap/pm/state';
import { Decoration, DecorationSet, type EditorView } from '@tiptap/pm/view';
import { notify } from '../overlays/Notifications';
import { errorMessage } from '../RequestError';
import styles from './richText.module.css';

export interface UploadHost {
  /** Makes a document of a file. */
  upload: (file: File) => Promise<{ id: string }>;
  onUploading: (isUploading: boolean) => void;
}

interface Waiting {
  image: Node;
  position: number;
}

const queue = new PluginKey<Waiting[]>('imageUploads');

/**
 * Turns pasted images into documents, one after another. Until its turn is over, an image is held
 * outside the text with a placeholder drawn for it, so that no draft is saved with half an image.
 */
export class ImageUploads {
  private readonly host: UploadHost;
  /** By stand-in `src`. An image that is pasted many times is uploaded once. */
  private readonly staged = new Map<string, { source: File | string; id?: string }>();
  private isBusy = false;

  readonly extension = Extension.create({
    name: 'imageUploads',
    addProseMirrorPlugins: () => [
      new Plugin<Waiting[]>({
        key: queue,
        state: { init: () => [], apply: nextQueue },
        appendTransaction: (_, __, state) => this.takeStagedImages(state),
        props: { decorations: placeholders },
        view: () => ({ update: (view) => void this.uploadNext(view) }),
      }),
    ],
  });

  constructor(host: UploadHost) {
    this.host = host;
  }

  /** The `src` to insert for a file or a `data:` address. It is uploaded once it is in the text. */
  stage(source: File | string): string {
    const known = [...this.staged].find(([, image]) => image.source === source)?.[0];
    if (known) return known;
    const src = `#upload-${this.staged.size}`;
    this.staged.set(src, { source });
    return src;
  }

  private takeStagedImages({ doc, tr }: EditorState): Transaction | null {
    if (this.staged.size === 0) return null;
    const added: Waiting[] = [];
    doc.descendants((image, at) => {
      if (!this.staged.has(image.attrs.src as string)) return;
      const position = tr.mapping.map(at);
      tr.delete(position, position + image.nodeSize);
      added.push({ image, position });
    });
    return added.length > 0 ? tr.setMeta(queue, { added }) : null;
  }

  private async uploadNext(view: EditorView): Promise<void> {
    const image = queue.getState(view.state)?.[0]?.image;
    if (!image || this.isBusy) return;
    this.setBusy(true);
    const id = await this.documentFor(image.attrs.src as string);
    this.setBusy(false);
    if (view.isDestroyed) return;

    const { tr } = view.state;
    const position = queue.getState(view.state)?.find((one) => one.image === image)?.position;
    if (id && position !== undefined) {
      const attributes = { ...image.attrs, src: `document:${id}` };
      tr.insert(position, image.type.create(attributes, null, image.marks));
    }
    view.dispatch(tr.setMeta(queue, { done: image }));
  }

  private setBusy(isBusy: boolean): void {
    this.isBusy = isBusy;
    this.host.onUploading(isBusy);
  }

  private async documentFor(src: string): Promise<string | undefined> {
    const staged = this.staged.get(src);
    if (!staged || staged.id) return staged?.id;
    const { source } = staged;
    try {
      staged.id = (await this.host.upload(source instanceof File ? source : fileOf(source))).id;
    } catch (error) {
      const name = source instanceof File ? `“${source.name}”` : 'A pasted image';
      notify({ tone: 'danger', title: `${name} was not added`, message: errorMessage(error) });
    }
    return staged.id;
  }
}

function nextQueue(tr: Transaction, waiting: Waiting[]): Waiting[] {
  const { added = [], done } = (tr.getMeta(queue) ?? {}) as { added?: Waiting[]; done?: Node };
  const kept = waiting.flatMap(({ image, position }) => {
    // At the same spot, an image stays after those pasted before it, and before what is typed.
    const { pos, deletedAcross } = tr.mapping.mapResult(position, done ? 1 : -1);
    const isRemoved = deletedAcross && !tr.getMeta('preventUpdate');
    return image === done || isRemoved ? [] : { image, position: pos };
  });
  return [...kept, ...added];
}

function placeholders(state: EditorState): DecorationSet {
  const draw = (): HTMLElement =>
    Object.assign(document.createElement('span'), {
      className: styles.uploading,
      role: 'status',
      textContent: 'Uploading image…',
    });
  const widgets = queue
    .getState(state)
    ?.map(({ position }) => Decoration.widget(position, draw, { side: -1 }));
  return DecorationSet.create(state.doc, widgets ?? []);
}

/** The content security policy does not let `fetch` read a `data:` address. */
function fileOf(dataUrl: string): File {
  const [start = '', subtype = 'png', options = ''] =
    /^data:image\/([^;,]*)([^,]*),/i.exec(dataUrl) ?? [];
  const data = decodeURIComponent(dataUrl.slice(start.length));
  const content = /base64/i.test(options)
    ? Uint8Array.from(atob(data), (character) => character.charCodeAt(0))
    : data;
  const extension = subtype.replace(/\+.*/, '');
  return new File([content], `Pasted image.${extension}`, { type: `image/${subtype}` });
}
