export const builtInRoles = {
  administrator: {
    title: 'Administrator',
    description: 'Does everything, and manages people, locales and sites.',
  },
  editor: { title: 'Editor', description: 'Writes and publishes pages, navigation and reviews.' },
  approver: {
    title: 'Approver',
    description: 'Approves, rejects and publishes what others wrote.',
  },
  translator: { title: 'Translator', description: 'Writes translations for review.' },
  'translation-reviewer': {
    title: 'Translation reviewer',
    description: 'Writes, approves and rejects translations.',
  },
  reader: { title: 'Reader', description: 'Reads drafts and translations, and changes nothing.' },
  'plugin-publisher': {
    title: 'Plugin publisher',
    description: 'Publishes, releases and rolls back pilets.',
  },
} as const;

/** The key of a built-in role. */
export type Role = keyof typeof builtInRoles;

export const allRoles = Object.keys(builtInRoles) as Role[];

/** The built-in roles that work with content, and so have to see it. */
export const readingRoles: readonly Role[] = [
  'editor',
  'approver',
  'translator',
  'translation-reviewer',
  'reader',
];
