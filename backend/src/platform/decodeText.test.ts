import { expect, it } from 'vitest';
import { decodeText } from './decodeText';

const text = '# Grüße\n\n日本語の文。\n';
const utf16 = (content) => Buffer.from(content, 'utf16le');
const bytes = (content) => Buffer.from(content, 'latin1');
const decode = (content, encoding?) => decodeText(content, { name: 'a.md', encoding });

it.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a byte order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE with a byte order mark', utf16(`\ufeff${text}`)],
  ['UTF-16BE with a byte order mark', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE without one', utf16(text)],
  ['UTF-16BE without one', utf16(text).swap16()],
  ['Windows line ends', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['old Mac line ends', Buffer.from(text.replaceAll('\n', '\r'))],
])('reads %s', (_, content) => expect(decode(content)).toBe(text));

it('reads text that is plainly Windows-1252', () => {
  expect(decode(bytes('\x84Gr\xfc\xdfe\x93 f\xfcr 5 \x80'))).toBe('„Grüße“ für 5 €');
});

it.each([
  ['Russian', '\xcf\xf0\xe8\xe2\xe5\xf2'],
  ['Polish', 'Dzi\xeakuj\xea, mi\xb3ego dnia'],
  ['Czech', 'P\xf8\xedjemn\xfd ve\xe8er'],
  ['UTF-8 with one stray byte', 'Gr\xfcn und sch\xc3\xb6n'],
])('does not guess at %s', (_, content) => {
  expect(() => decode(bytes(`one\r\n${content}`))).toThrow(/^a\.md, line 2: .*--encoding/);
});

it('uses the named encoding, except for a file that is Unicode', () => {
  expect(decode(bytes('\xcf\xf0\xe8\xe2\xe5\xf2'), 'windows-1251')).toBe('Привет');
  expect(decode(Buffer.from('Привет'), 'windows-1251')).toBe('Привет');
});

it('refuses an unknown encoding, and a file that is not text', () => {
  expect(() => decode(bytes('a'), 'klingon')).toThrow('does not know "klingon"');
  expect(() => decode(bytes('a\0\0\0b\0\0\0'))).toThrow('not a text file');
});
