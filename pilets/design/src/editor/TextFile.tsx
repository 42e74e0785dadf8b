import { useQuery } from '@tanstack/react-query';
import { queryClient } from '@waystation/portal';
import {
  ConflictNotice,
  Loaded,
  LoadingState,
  SaveFailure,
  useAutosave,
  type ConflictNoticeProps,
} from '@waystation/ui';
import { lazy, Suspense, useMemo, type ReactNode } from 'react';
import { useLocation } from 'react-router';
import { designQuery, fileQuery, saveFile, type Problem, type SavedFile } from '../designApi';
import { differingLines } from './differingLines';
import styles from './editor.module.css';
import { MissingFile } from './otherFiles';

const CodeEditor = lazy(async () => ({ default: (await import('./CodeEditor')).CodeEditor }));

interface TextFileProps {
  path: string;
  /** Of the whole design. */
  problems: readonly Problem[];
}

export function TextFile(props: TextFileProps): ReactNode {
  const query = useQuery(fileQuery(props.path));
  return (
    <Loaded query={query} noun="file">
      {(saved) => <LoadedFile {...props} saved={saved} />}
    </Loaded>
  );
}

function LoadedFile({ path, problems, saved }: TextFileProps & { saved: SavedFile }): ReactNode {
  const { queryKey, queryFn } = fileQuery(path);
  const { values, conflicts, errors, failure, edit, resolve, flush } = useAutosave({
    key: queryKey,
    saved,
    save: ({ text }, baseRevision) => saveFile(path, text ?? '', baseRevision),
    async reload() {
      const theirs = await queryFn();
      queryClient.setQueryData(queryKey, theirs);
      void queryClient.invalidateQueries(designQuery);
      return theirs;
    },
  });
  const location = useLocation();
  // Following the same link again is a new location, and so a new jump.
  const jump = useMemo(
    () => ({ line: Number(new URLSearchParams(location.search).get('line')) }),
    [location],
  );
  const own = useMemo(() => problems.filter(({ file }) => file === path), [problems, path]);
  const refusal = failure ?? errors.text;

  if (values.text === null) return <MissingFile />;
  return (
    <>
      <div className={styles.notices}>
        {conflicts.text !== undefined && (
          <Conflict
            mine={values.text}
            theirs={conflicts.text}
            onResolve={(side) => resolve('text', side)}
          />
        )}
        {refusal && <SaveFailure reason={refusal} onRetry={flush} />}
      </div>
      <div className={styles.editor}>
        <Suspense fallback={<LoadingState />}>
          <CodeEditor
            path={path}
            value={values.text}
            onChange={(text) => edit({ text })}
            problems={own}
            jump={jump}
          />
        </Suspense>
      </div>
    </>
  );
}

interface ConflictProps extends Pick<ConflictNoticeProps, 'onResolve'> {
  mine: string;
  theirs: string | null;
}

function Conflict({ mine, theirs, onResolve }: ConflictProps): ReactNode {
  const [own, other] = differingLines(mine, theirs ?? '').map((lines) =>
    lines ? <pre tabIndex={0}>{lines}</pre> : 'It does not have these lines.',
  );
  return (
    <ConflictNotice
      mine={own}
      theirs={theirs === null ? 'The file was deleted or renamed.' : other}
      onResolve={onResolve}
    />
  );
}
