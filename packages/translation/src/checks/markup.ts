import { distinct, missingAndExtra, type Check, type Side } from './check';

const tag = /<([a-z][a-z0-9]*)(?=[\s/>])[^<>]*>/gi;

const names: Record<string, string> = {
  b: 'Bold text',
  strong: 'Bold text',
  em: 'Italic text',
  i: 'Italic text',
  u: 'Underlined text',
  s: 'Struck-out text',
  code: 'Code formatting',
  sub: 'A subscript',
  sup: 'A superscript',
  span: 'A style',
  blockquote: 'A quotation',
  br: 'A line break',
  hr: 'A dividing line',
  img: 'A picture',
  li: 'A list item',
  ol: 'A numbered list',
  ul: 'A list',
  p: 'A paragraph',
  pre: 'A code listing',
  table: 'A table',
  td: 'A table cell',
  th: 'A table cell',
  tr: 'A table row',
};

/** Word order may split one stretch of these in two, or join two. */
const marks = ['b', 'strong', 'em', 'i', 'u', 's', 'code', 'sub', 'sup', 'span'];

/** Their scripts have no italics, and stress a word in other ways. */
const uprightLanguages = ['ar', 'fa', 'ja', 'ko', 'zh'];

function tagsIn(value: string): string[] {
  return [...value.matchAll(tag)].map(([, name = '']) => name.toLowerCase());
}

function formattingOf(html: string): string[] {
  const tags = tagsIn(html).filter((name) => name !== 'a');
  const named = (name: string): string | [] =>
    names[name] ?? (/^h\d$/.test(name) ? 'A heading' : []);
  return [
    ...distinct(tags.filter((name) => marks.includes(name)).flatMap(named)),
    ...tags.filter((name) => !marks.includes(name)).flatMap(named),
  ];
}

/** Plain text may have tags too, for the program that shows it. */
export const markup: Check = ({ source, target, isRichText }) => {
  if (!isRichText)
    return missingAndExtra(
      tagsIn(source.value),
      tagsIn(target.value),
      (name) => `The tag <${name}>`,
    );
  const isUpright = [source, target].some(({ language }) => uprightLanguages.includes(language));
  const compared = ({ value }: Side): string[] =>
    formattingOf(value).filter((name) => !isUpright || name !== names.em);
  return missingAndExtra(compared(source), compared(target), String);
};
