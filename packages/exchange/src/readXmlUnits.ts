import { ExchangeError, requireUnitCount } from './ExchangeError';
import { readTmxUnit } from './tmx';
import type { Unit } from './unit';
import { readUnit12 } from './xliff/readUnit12';
import { readUnit20 } from './xliff/readUnit20';
import { walkXml } from './xml/walkXml';

/** Reads XLIFF of any version, or TMX. It does not ask that the file be valid. */
export async function readXmlUnits(
  text: string,
): Promise<{ format: 'xliff' | 'tmx'; units: Unit[] }> {
  let format: 'xliff' | 'tmx' = 'xliff';
  let header: Readonly<Record<string, string | undefined>> = {};
  const units: Unit[] = [];
  await walkXml(text, {
    isWanted: (name) =>
      (format === 'tmx' ? ['header', 'tu'] : ['trans-unit', 'unit']).includes(name),
    onRoot({ name }) {
      if (name !== 'xliff' && name !== 'tmx')
        throw new ExchangeError(
          `This is neither XLIFF nor TMX: it starts with <${name.slice(0, 60)}>.`,
        );
      format = name;
    },
    visit(element, ancestors) {
      if (element.name === 'header') header = element.attributes;
      else if (element.name === 'tu') units.push(...readTmxUnit(element, header.srclang));
      else units.push((element.name === 'unit' ? readUnit20 : readUnit12)(element, ancestors));
      requireUnitCount(units.length);
    },
  });
  return { format, units };
}
