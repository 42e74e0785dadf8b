import type { Unit } from '@waystation/exchange';
import { bestLocale, canonicalLocale } from '@waystation/translation';
import { WaystationError } from '../../platform/errors';
import { quoted } from '../../platform/messages';
import { knownTag, type Locale } from '../localization/locales';
import { ambiguity } from './incomingFile';

/** A unit with one of our locales. */
export type PlacedUnit = Unit & { locale: string; refusal?: string };

const regionOf = (tag: string): string | undefined => new Intl.Locale(tag).region;

/** Tools insist on a region, so `de-DE` is `de`. But `pt-PT` is never `pt-BR`. */
function candidatesFor(tag: string, ours: readonly string[]): string[] {
  if (ours.includes(tag)) return [tag];
  const alike = ours.filter((one) => bestLocale([tag], [one]));
  const region = regionOf(tag);
  if (!region) return alike;
  const regional = alike.filter((one) => regionOf(one) === region);
  return regional.length > 0 ? regional : alike.filter((one) => !regionOf(one));
}

function ourLocale(ours: readonly string[], written?: string, named?: string): string {
  if (!written) {
    if (named) return named;
    throw ambiguity('locale', 'The file does not say which locale it is translated into.');
  }
  const tag = canonicalLocale(written);
  const candidates = tag ? candidatesFor(tag, ours) : [];
  const chosen = named ?? (candidates.length === 1 ? candidates[0] : undefined);
  if (chosen && candidates.includes(chosen)) return chosen;

  const isFor = `The file is for the locale ${quoted(tag ?? written)}`;
  if (named) throw new WaystationError('INVALID_INPUT', `${isFor}, not for ${quoted(named)}.`);
  if (candidates.length > 1)
    throw ambiguity('locale', `${isFor}, which could be ${candidates.join(' or ')}.`);
  throw new WaystationError(
    'INVALID_INPUT',
    `${isFor}, and the locales here are ${ours.join(', ')}.`,
  );
}

/** Refuses a file with units for a locale that we lack, or for another than the one that is `named`. */
export function placeUnits(
  units: readonly Unit[],
  locales: readonly Locale[],
  named?: string,
): PlacedUnit[] {
  const ours = locales.map(({ tag }) => tag);
  const wanted = named && knownTag(locales, named);
  const written = new Set(units.flatMap(({ locale }) => locale || []));
  const found = new Map([...written].map((tag) => [tag, ourLocale(ours, tag, wanted)]));
  // A row that was added by hand is for the locale of all the others.
  const [only, other] = new Set(found.values());
  const usual = (): string => ourLocale(ours, undefined, other ? wanted : (only ?? wanted));
  return units.map((unit) => ({ ...unit, locale: found.get(unit.locale ?? '') ?? usual() }));
}
