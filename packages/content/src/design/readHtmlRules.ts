import type { CmsSite, CodeTemplate, StyleBinding } from '../cmsSite';
import { canonicalTag, type AttributeRule } from '../htmlRule';
import type { Declaration } from './Declaration';
import { pathIn } from './readFiles';

type Styles = ReadonlyMap<string, string[]>;

const pageProperties = new Map([
  ['caption', 'title'],
  ['title', 'title'],
  ['description', 'description'],
]);

function attributeRulesOf(tag: Declaration, styles: Styles): Record<string, AttributeRule> {
  const rules = new Map<string, AttributeRule>();
  for (const name of tag.list('attributes')) rules.set(name.toLowerCase(), {});
  for (const attribute of tag.children('Attribute')) {
    const values = attribute.list('values');
    const fallback = attribute.attribute('default');
    if (fallback && values.length > 0 && !values.includes(fallback)) {
      attribute.fail(`The default "${fallback}" is not among the values.`);
    }
    rules.set(attribute.required('name').toLowerCase(), {
      values: values.length > 0 ? values : undefined,
      default: fallback,
    });
  }
  const classes = tag.list('styles').flatMap((id) => {
    if (!styles.has(id)) tag.fail(`There is no <StyleDefinition> with the axid "${id}".`);
    return styles.get(id) ?? [];
  });
  if (classes.length > 0) rules.set('class', { values: [...new Set(classes)] });
  return Object.fromEntries(rules);
}

function classesOf(style: Declaration): string[] {
  const detailed = style.children('Value').map((value) => value.required('value'));
  return [...style.list('values'), ...detailed];
}

function bindingsOf(value: Declaration): StyleBinding[] {
  const written = value.attribute('property')?.replace(/^Details\./i, '');
  if (!written) return [];
  const property = pageProperties.get(written.toLowerCase());
  if (!property) value.mention('field', written);
  return [{ className: value.attribute('value') ?? '', property: property ?? written }];
}

export function readHtmlRules(root: Declaration): Pick<CmsSite, 'htmlRules' | 'styleBindings'> {
  const definitions = root.declared('HtmlRules', 'StyleDefinition');
  const styles = new Map(definitions.map((style) => [style.id, classesOf(style)]));
  return {
    htmlRules: root.declared('HtmlRules', 'HtmlRule').map((rule) => {
      const listed = rule.list('tags').map((name) => [canonicalTag(name), {}]);
      const detailed = rule
        .children('Tag')
        .map((tag) => [canonicalTag(tag.required('name')), attributeRulesOf(tag, styles)]);
      return { id: rule.id, tags: Object.fromEntries([...listed, ...detailed]) };
    }),
    styleBindings: definitions.flatMap((style) => style.children('Value').flatMap(bindingsOf)),
  };
}

export function readCodeTemplate(template: Declaration): CodeTemplate {
  const written = template.attribute('image');
  const image = written && pathIn(template, written);
  const code = template.child('Code')?.text ?? '';
  if (image) template.mention('image', image);
  if (!code) template.fail(`The code template "${template.id}" needs a <Code> with HTML in CDATA.`);
  return { id: template.id, hint: template.attribute('hint') ?? template.description, image, code };
}
