import { EntityExplorer, useLocalizationPath, useRouteParam, useViewer } from '@waystation/portal';
import { Create, Details, NumberField, TextAreaField, TextField } from '@waystation/ui';
import { Clapperboard, Languages, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { number, object, string } from 'yup';
import { createMovie, deleteMovie, listMovies, movieQuery, updateMovie } from './moviesApi';

const yearRule = 'Enter a year from 1880 to 2200.';

const schema = object({
  title: string().trim().required('Enter a title.').max(200, 'A title has at most 200 characters.'),
  year: number()
    .typeError(yearRule)
    .integer(yearRule)
    .min(1880, yearRule)
    .max(2200, yearRule)
    .nullable(),
});

const fields = (
  <>
    <TextField name="title" label="Title" isRequired />
    <TextAreaField name="synopsis" label="Synopsis" rows={6} />
    <NumberField name="year" label="Year" />
  </>
);

/** This decides what to offer. The service decides what is allowed, by the same roles. */
function useCanEdit(): boolean {
  return useViewer().roles.some((role) => role === 'administrator' || role === 'editor');
}

export function MoviesExplorer(): ReactNode {
  const canEdit = useCanEdit();
  return (
    <EntityExplorer
      entityType="movie"
      title="Movies"
      noun={{ one: 'movie', other: 'movies' }}
      queryKey={['movies']}
      toFilter={({ search = '' }) => ({ search })}
      load={listMovies}
      rowHref={({ id }) => `/movies/${id}`}
      columns={[
        { header: 'Title', width: '2fr', cell: ({ title }) => <bdi>{title}</bdi> },
        { header: 'Year', width: 96, cell: ({ year }) => year },
        { header: 'Synopsis', width: '3fr', cell: ({ synopsis }) => <bdi>{synopsis}</bdi> },
      ]}
      actions={[
        canEdit && { label: 'New movie', icon: <Plus />, href: '/movies/create', isPrimary: true },
      ]}
      empty={{ icon: <Clapperboard />, children: 'They are kept by the movies service.' }}
    />
  );
}

export function MovieCreate(): ReactNode {
  return (
    <Create
      title="New movie"
      submitLabel="Create movie"
      initialValues={{ title: '', synopsis: '', year: null }}
      schema={schema}
      create={createMovie}
      redirectTo={({ id }) => `/movies/${id}`}
      cancelHref="/movies"
    >
      {fields}
    </Create>
  );
}

export function MovieDetails(): ReactNode {
  const id = useRouteParam('movieId');
  const canEdit = useCanEdit();
  const localizations = useLocalizationPath()('movie', id);
  return (
    <Details
      noun="movie"
      query={movieQuery(id)}
      title={(movie) => movie.title}
      values={({ title, synopsis, year }) => ({ title, synopsis, year })}
      schema={schema}
      save={(changes, baseRevision) => updateMovie(id, changes, baseRevision)}
      isReadOnly={!canEdit}
      actions={(movie) => [
        localizations && { label: 'Localizations', icon: <Languages />, href: localizations },
        canEdit && {
          label: 'Delete',
          icon: <Trash2 />,
          tone: 'danger',
          confirm: {
            title: `Delete “${movie.title}” for good?`,
            confirmLabel: 'Delete',
            tone: 'danger',
          },
          onAction: () => deleteMovie(id),
          unsavedWork: 'discard',
          redirectTo: '/movies',
        },
      ]}
    >
      {fields}
    </Details>
  );
}
