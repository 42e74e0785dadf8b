import { allowedValue, type HtmlRule } from '@waystation/content';
import { mixed, object, string } from 'yup';
import type { Option } from '../fields/OptionList';
import { completeLink, isAllowedLink } from './linkTargets';

export type LinkKind = 'address' | 'page' | 'document';

export type LinkAttributes = Partial<Record<'href' | 'title' | 'target' | 'class', string | null>>;

/** A link as its dialog holds it. */
export interface LinkValues {
  kind: LinkKind;
  address: string;
  /** The page that is linked already comes without a label. */
  page: Option | null;
  document: string | null;
  fragment: string;
  /** What a link says that is made with nothing selected. */
  text: string;
  title: string;
  target: string | null;
  style: string | null;
}

export const linkSchema = object({
  address: string().when('kind', {
    is: 'address',
    then: (address) =>
      address
        .matches(/\S/, 'Enter an address.')
        .test(
          'scheme',
          'Use a web address, an email address, tel:, a path or a #section.',
          (href) => isAllowedLink(href ?? ''),
        ),
  }),
  page: mixed()
    .nullable()
    .when('kind', { is: 'page', then: (page) => page.required('Choose a page.') }),
  document: string()
    .nullable()
    .when('kind', { is: 'document', then: (id) => id.required('Choose a document.') }),
});

/** A link of a kind that is not on offer is shown as its address, and so is kept. */
export function valuesOf(link: LinkAttributes, rule: HtmlRule, kinds: LinkKind[]): LinkValues {
  const [, scheme, id = '', fragment = ''] =
    /^(page|document):([^#]+)#?(.*)$/.exec(link.href ?? '') ?? [];
  const kind = kinds.find((offered) => offered === scheme) ?? 'address';
  return {
    kind,
    address: kind === 'address' ? (link.href ?? '') : '',
    page: kind === 'page' ? { value: id, label: '' } : null,
    document: kind === 'document' ? id : null,
    fragment,
    text: '',
    title: link.title ?? '',
    target: allowedValue(rule, 'a', 'target', link.target) ?? null,
    style: allowedValue(rule, 'a', 'class', link.class) ?? null,
  };
}

export function attributesOf(values: LinkValues, before: LinkAttributes): LinkAttributes {
  const { kind, address, title, target, style } = values;
  const isUntouched = kind === 'address' && address === before.href;
  const href = isUntouched ? address : hrefOf(values);
  return { href, title: title.trim() || null, target, class: style };
}

function hrefOf({ kind, address, page, document, fragment }: LinkValues): string {
  if (kind === 'address') return completeLink(address);
  const section = fragment.trim().replace(/^#/, '');
  return `${kind}:${kind === 'page' ? page?.value : document}${section && `#${section}`}`;
}
