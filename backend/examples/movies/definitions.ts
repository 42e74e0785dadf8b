// What translators see. It is written as GraphQL takes it.
export const serviceId = 'movies';

const title = {
  fieldName: 'title',
  fieldType: 'STRING',
  uiFieldType: 'TEXTBOX',
  title: 'Title',
  sortIndex: 1,
  fieldValidationRules: [
    {
      type: 'REQUIRED',
      settings: { isRequired: true },
      message: 'Enter a title.',
      severity: 'ERROR',
    },
    {
      type: 'LENGTH',
      settings: { maxLength: 60 },
      message: 'Posters have room for 60 characters.',
      severity: 'WARNING',
    },
  ],
};

const synopsis = {
  fieldName: 'synopsis',
  fieldType: 'STRING',
  uiFieldType: 'TEXTAREA',
  title: 'Synopsis',
  description: 'It must not give the ending away.',
  sortIndex: 2,
};

export const definitions = [
  { serviceId, entityType: 'movie', title: 'Movie', entityFieldDefinitions: [title, synopsis] },
  { serviceId, entityType: 'genre', title: 'Genre', entityFieldDefinitions: [title] },
];
