import type { CmsSite, Control, Count, PlaceholderDefinition } from '../cmsSite';
import type { Declaration } from './Declaration';

type Known = Pick<CmsSite, 'htmlRules' | 'imageFormats' | 'elementTemplates'>;

const controls = new Map<string, Control>([
  ['axlabel', 'richText'],
  ['aximage', 'image'],
  ['axflashcontrol', 'video'],
]);

function countOf(rule: Declaration): Count {
  const [exactly, atLeast, atMost] = ['exactly', 'atLeast', 'atMost'].map((name) =>
    rule.wholeNumber(name),
  );
  const [least, most] = [atLeast ?? 0, atMost ?? Infinity];
  if (least > most) {
    rule.fail(`No count is at least ${least} and at most ${most}.`);
  } else if (exactly !== undefined && (exactly < least || exactly > most)) {
    const limit = exactly < least ? `at least ${least}` : `at most ${most}`;
    rule.fail(`No count is exactly ${exactly} and ${limit}.`);
  }
  return { atLeast: exactly ?? atLeast, atMost: exactly ?? atMost };
}

function controlsOf(definition: Declaration): PlaceholderDefinition['controls'] {
  if (definition.children('ContentRules').length === 0) return undefined;
  const seen = new Set<Control>();
  return definition.inside('ContentRules', 'Allow').flatMap((rule) => {
    const control = controls.get(rule.text.toLowerCase());
    const count = countOf(rule);
    if (!control) {
      rule.fail(`"${rule.text}" is no control. Use AxLabel, AxImage or AxFlashControl.`);
      return [];
    }
    if (seen.has(control)) rule.fail(`Another <Allow> has ${rule.text} already.`);
    seen.add(control);
    return { control, ...count };
  });
}

function requireKnown(at: Declaration, name: string, id: string, known: { id: string }[]): void {
  if (!known.some((other) => other.id === id))
    at.fail(`There is no <${name}> with the axid "${id}".`);
}

function readDefinition(definition: Declaration, known: Known): PlaceholderDefinition {
  const htmlRule = definition.attribute('htmlrule');
  const imageFormat = definition.attribute('imageFormat');
  if (htmlRule && htmlRule !== 'default')
    requireKnown(definition, 'HtmlRule', htmlRule, known.htmlRules);
  if (imageFormat) requireKnown(definition, 'ImageFormat', imageFormat, known.imageFormats);
  return {
    id: definition.plainId(),
    description: definition.description,
    htmlRule,
    imageFormat,
    controls: controlsOf(definition),
    elements: definition.declared('ElementTemplates', 'ElementTemplate').map((element) => {
      requireKnown(element, 'ElementTemplateDefinition', element.id, known.elementTemplates);
      return { id: element.id, ...countOf(element) };
    }),
  };
}

/** Whether filling a placeholder as its rules demand leads to the same placeholder again. */
function demandsItself(
  start: PlaceholderDefinition,
  definitions: readonly PlaceholderDefinition[],
  { elementTemplates }: Known,
): boolean {
  const reached = new Set([start]);
  for (const { elements } of reached) {
    const inner = elements
      .filter(({ atLeast }) => atLeast)
      .flatMap(
        ({ id }) => elementTemplates.find((element) => element.id === id)?.placeholders ?? [],
      );
    if (inner.includes(start.id)) return true;
    for (const id of inner) {
      const next = definitions.find((definition) => definition.id === id);
      if (next) reached.add(next);
    }
  }
  return false;
}

export function readPlaceholderDefinitions(
  root: Declaration,
  known: Known,
): PlaceholderDefinition[] {
  const declarations = root.declared('PlaceholderDefinitions', 'PlaceholderDefinition');
  const definitions = declarations.map((definition) => readDefinition(definition, known));
  definitions.forEach((definition, index) => {
    if (!demandsItself(definition, definitions, known)) return;
    declarations[index]?.fail(
      `"${definition.id}" can never be complete: an element that it must have has "${definition.id}" inside.`,
    );
  });
  return definitions;
}
