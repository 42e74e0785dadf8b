import { openCollection } from '@waystation/portal';
import { waystation } from '../package.json';

/** package.json declares the fields, and the portal stores them. These are their types. */
export interface SampleNoteValues {
  title: string;
  description: string;
  isFeatured: boolean;
}

export const collection = openCollection<SampleNoteValues>(
  'sample-note',
  waystation.collections['sample-note'],
);
