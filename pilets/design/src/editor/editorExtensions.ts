import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { css } from '@codemirror/lang-css';
import { html } from '@codemirror/lang-html';
import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { liquid } from '@codemirror/lang-liquid';
import { xml } from '@codemirror/lang-xml';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { editorTheme, highlightStyle } from './editorTheme';

const named = (type: string, names: string): { label: string; type: string }[] =>
  names.split(' ').map((label) => ({ label, type }));

function languageOf(path: string): Extension {
  const ending = path.toLowerCase().split('.').at(-1);
  if (ending === 'css' || ending === 'scss') return css();
  if (ending === 'js' || ending === 'mjs') return javascript();
  if (ending === 'json' || ending === 'webmanifest') return json();
  if (ending === 'xml' || ending === 'svg') return xml({ autoCloseTags: false });
  if (ending === 'md' || ending === 'txt') return [];
  return liquid({
    base: html({ autoCloseTags: false }),
    tags: named('keyword', 'placeholder field slot'),
    filters: named('function', 'asset_url'),
    variables: named(
      'variable',
      'page site locale languages navigation breadcrumbs strings master channel',
    ),
  });
}

/** Nothing is inserted unasked, and Tab leaves the editor, as it leaves every other field. */
export function editorExtensions(path: string, onChange: (text: string) => void): Extension {
  return [
    EditorView.cspNonce.of(
      document.querySelector<HTMLElement>('[property=csp-nonce]')?.nonce ?? '',
    ),
    EditorView.contentAttributes.of({ 'aria-label': `Code of ${path}`, tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged, state }) => {
      if (docChanged) onChange(state.doc.toString());
    }),
    EditorView.lineWrapping,
    keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
    history(),
    lintGutter(),
    lineNumbers(),
    highlightActiveLine(),
    highlightSpecialChars(),
    bracketMatching(),
    indentOnInput(),
    autocompletion({ activateOnTyping: false }),
    languageOf(path),
    syntaxHighlighting(highlightStyle),
    editorTheme,
  ];
}
