export { ExchangeError, limits, type Setting } from './ExchangeError';
export {
  declaredEncoding,
  formats,
  readTables,
  readUnits,
  type Decoder,
  type Format,
  type Incoming,
} from './files';
export { fromHtml, tagNameOf, toHtml, unpairedTags } from './html';
export { writeCsv } from './sheets/csv';
export { csvSeparators, readCsvRecords, type CsvRecord } from './sheets/csvRecords';
export { headingKey, mostBeforeHeadings, trimmed, type Row, type Table } from './sheets/table';
export { writeTmx, type TmxPair } from './tmx';
export { codesIn, isBlank, plainText, tidied, withDataOf } from './unit';
export type { Code, Content, OutgoingUnit, Unit, UnitState } from './unit';
export { parseUnitId, unitId, type UnitKey } from './unitId';
export type * from './pageXml/pageDocument';
export { readPageXml } from './pageXml/readPageXml';
export { writePageXml } from './pageXml/writePageXml';
