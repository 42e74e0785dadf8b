import {
  maxPageDescriptionLength,
  maxPageTitleLength,
  type Segment,
  type SegmentKind,
} from '@waystation/content';
import {
  lengthRule,
  requiredRule,
  visibleText,
  type FieldDefinition,
} from '@waystation/translation';

const kindTitles: Record<SegmentKind, string> = {
  title: 'Title',
  description: 'Description',
  heading: 'Heading',
  paragraph: 'Paragraph',
  listItem: 'List item',
  quote: 'Quote',
  cell: 'Table cell',
  code: 'Code',
};

export interface SegmentField extends Segment {
  definition: FieldDefinition;
  /** False for a paragraph that is only a picture, which can go live as it is. */
  isRequired: boolean;
}

/** To the localization service, a page's fields are its segments. */
export function segmentFields(segments: readonly Segment[]): SegmentField[] {
  const counts = new Map<SegmentKind, number>();
  return segments.map((segment): SegmentField => {
    const { address: fieldName, kind, value } = segment;
    if (kind === 'title' || kind === 'description') {
      const [uiFieldType, maxLength] =
        kind === 'title'
          ? (['TEXTBOX', maxPageTitleLength] as const)
          : (['TEXTAREA', maxPageDescriptionLength] as const);
      const fieldValidationRules = [requiredRule, lengthRule(maxLength)];
      return {
        ...segment,
        isRequired: true,
        definition: { fieldName, title: kindTitles[kind], uiFieldType, fieldValidationRules },
      };
    }
    const number = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, number);
    const isRequired = visibleText(value).trim() !== '';
    const definition: FieldDefinition = {
      fieldName,
      title: `${kindTitles[kind]} ${number}`,
      uiFieldType: 'RICHTEXT',
      isInline: true,
      fieldValidationRules: isRequired ? [requiredRule] : [],
    };
    return { ...segment, isRequired, definition };
  });
}
