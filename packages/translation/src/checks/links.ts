import { visibleText } from '../visibleText';
import { distinct, missingAndExtra, type Check, type Side } from './check';

const anchor = /<a\s[^<>]*?href="([^"]*)"[^<>]*>((?:(?!<\/?a[\s>]).)*)/gis;

/** An address in running text ends at the first character that is not ASCII, and before punctuation. */
export const writtenAddress =
  /\b(?:https?:\/\/|www\.)[!#-;=?-~]*[\w/=#]|(?<![\w.+-])[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)+/gi;

/** Headings make their anchors of their own words, so a fragment may be translated. */
const withoutFragment = (address: string): string => address.replace(/#.*/, '');

/** By address, the words that are linked to it. */
function linksOf({ value, text }: Side, isRichText: boolean): Map<string, string> {
  const anchors = isRichText ? [...value.matchAll(anchor)] : [];
  const written = distinct(text.match(writtenAddress) ?? []);
  return new Map([
    ...written.map((address) => [withoutFragment(address), address] as const),
    ...anchors.map(
      ([, address = '', label = '']) =>
        [withoutFragment(visibleText(address)), visibleText(label)] as const,
    ),
  ]);
}

export const links: Check = ({ source, target, isRichText }) => {
  const [wanted, given] = [linksOf(source, isRichText), linksOf(target, isRichText)];
  return missingAndExtra([...wanted.keys()], [...given.keys()], (address) => {
    const isOwn = /^(?:page:|document:|$)/.test(address);
    return isOwn
      ? `The link on “${wanted.get(address) ?? given.get(address)}”`
      : `The link to ${address}`;
  });
};
