import { setDiagnostics } from '@codemirror/lint';
import type { Line } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Problem } from '../designApi';
import { editorExtensions } from './editorExtensions';

interface CodeEditorProps {
  path: string;
  value: string;
  onChange: (value: string) => void;
  problems: readonly Problem[];
  /** Each new object puts the caret on its line, unless that is 0. */
  jump: { line: number };
}

function lineOf({ state: { doc } }: EditorView, line: number): Line {
  return doc.line(Math.max(1, Math.min(Math.trunc(line), doc.lines)));
}

export function CodeEditor({ path, value, onChange, problems, jump }: CodeEditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const create = useEffectEvent(
    (parent?: HTMLElement, ...more: Parameters<typeof editorExtensions>) =>
      new EditorView({ parent, doc: value, extensions: editorExtensions(...more) }),
  );
  const report = useEffectEvent(onChange);

  useLayoutEffect(() => {
    const view = create(host.current ?? undefined, path, (text) => report(text));
    editor.current = view;
    return () => view.destroy();
  }, [path]);

  useLayoutEffect(() => {
    const view = editor.current;
    if (!view || view.state.doc.toString() === value) return;
    view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: value } });
  }, [value]);

  useEffect(() => {
    const view = editor.current;
    if (!view) return;
    const diagnostics = problems.map(({ line, severity, message }) => {
      const { from, to, text } = lineOf(view, line);
      const indent = text.length - text.trimStart().length;
      return {
        from: from + indent,
        to,
        message,
        severity: severity === 'ERROR' ? ('error' as const) : ('warning' as const),
      };
    });
    view.dispatch(setDiagnostics(view.state, diagnostics));
  }, [problems]);

  useEffect(() => {
    const view = editor.current;
    if (!view || !jump.line) return;
    const anchor = lineOf(view, jump.line).to;
    view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: 'center' }),
    });
    // A dialog that led here is still closing, and would take the focus back.
    const timer = setTimeout(() => view.focus(), 50);
    return () => clearTimeout(timer);
  }, [jump]);

  return <div ref={host} />;
}
