import {
  fieldLimits,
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
  type UiFieldType,
} from '@waystation/translation';

const kindTitles: Record<SegmentKind, string> = {
  title: 'Title',
  description: 'Description',
  text: 'Text',
  longText: 'Text',
  caption: 'Caption',
  heading: 'Heading',
  paragraph: 'Paragraph',
  listItem: 'List item',
  quote: 'Quote',
  cell: 'Table cell',
  code: 'Code',
};

/** The kinds that are plain text, each with its input and its longest length. */
const plainKinds: Partial<Record<SegmentKind, [UiFieldType, number]>> = {
  title: ['TEXTBOX', maxPageTitleLength],
  description: ['TEXTAREA', maxPageDescriptionLength],
  text: ['TEXTBOX', fieldLimits.text],
  longText: ['TEXTAREA', fieldLimits.longText],
  caption: ['TEXTBOX', fieldLimits.text],
};

export interface SegmentField extends Segment {
  definition: FieldDefinition;
  /** False for a paragraph that is only a picture, which can go live as it is. */
  isRequired: boolean;
}

/** To the localization service, a page's fields are its segments. */
export function segmentFields(segments: readonly Segment[]): SegmentField[] {
  const counts = new Map<string, number>();

  function titleOf({ kind, field }: Segment): string {
    if (kind in plainKinds && kind !== 'caption') return field?.label ?? kindTitles[kind];
    const title = field ? `${field.label}: ${kindTitles[kind]}` : kindTitles[kind];
    counts.set(title, (counts.get(title) ?? 0) + 1);
    return `${title} ${counts.get(title)}`;
  }

  return segments.map((segment): SegmentField => {
    const named = { fieldName: segment.address, title: titleOf(segment) };
    const plain = plainKinds[segment.kind];
    if (plain) {
      const [uiFieldType, longest] = plain;
      const { maxLength = longest } = segment.field?.settings ?? {};
      const fieldValidationRules = [requiredRule, lengthRule(Number(maxLength))];
      return {
        ...segment,
        isRequired: true,
        definition: { ...named, uiFieldType, fieldValidationRules },
      };
    }
    const isRequired = visibleText(segment.value).trim() !== '';
    const definition: FieldDefinition = {
      ...named,
      uiFieldType: 'RICHTEXT',
      isInline: true,
      fieldValidationRules: isRequired ? [requiredRule] : [],
    };
    return { ...segment, isRequired, definition };
  });
}
