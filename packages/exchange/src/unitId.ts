export interface UnitKey {
  serviceId: string;
  entityType: string;
  entityId: string;
  fieldName: string;
}

/** Percent-encoding with `_` for `%`, since an id in XLIFF 2 must be an XML name token. */
function encode(name: string): string {
  return name.replace(/[^\w.-]|_(?=[0-9A-F]{2})/gu, (character) =>
    [...new TextEncoder().encode(character)]
      .map((byte) => `_${byte.toString(16).toUpperCase().padStart(2, '0')}`)
      .join(''),
  );
}

/** @example unitId({ serviceId: 'movies', entityType: 'movie', entityId: 'a/1', fieldName: 'title' }) // 'movies:movie:a_2F1:title' */
export function unitId({ serviceId, entityType, entityId, fieldName }: UnitKey): string {
  return [serviceId, entityType, entityId, fieldName].map(encode).join(':');
}

/** Nothing for an id that `unitId` cannot have made. */
export function parseUnitId(id: string): UnitKey | undefined {
  if (!/^[\w.-]+(:[\w.-]+){3}$/.test(id) || id.includes('_00')) return undefined;
  try {
    const [serviceId = '', entityType = '', entityId = '', fieldName = ''] = id
      .split(':')
      .map((name) => decodeURIComponent(name.replace(/_(?=[0-9A-F]{2})/g, '%')));
    return { serviceId, entityType, entityId, fieldName };
  } catch {
    return undefined;
  }
}
