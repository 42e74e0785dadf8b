import { expect, test } from 'vitest';
import { Glossary } from '../Glossary';
import { qualityWarnings } from './qualityWarnings';

const term = (text, translation, more = {}) => ({
  text,
  translation,
  isTranslatable: translation !== null,
  ...more,
});

const glossaries = {
  de: [term('chair', 'Stuhl'), term('Oak & Ash', null, { isCaseSensitive: true })],
  ar: [term('library', 'المكتبة')],
  ja: [term('chair', '椅子')],
};

function warningsOf(locale, sourceValue, fieldValue, uiFieldType = 'TEXTAREA', dismissedWarnings) {
  const glossary = new Glossary(glossaries[locale] ?? [], 'en');
  return qualityWarnings(
    { definition: { uiFieldType }, sourceValue, fieldValue, dismissedWarnings },
    { sourceLocale: 'en', locale, glossary },
  );
}

const plural = '{count, plural, one {# file} other {# files}} in {folder}';

// The translations in this file are model-written.
test.each([
  ['ar', 'Is it 1,250.75 metres?', 'هل هو ١٬٢٥٠٫٧٥ مترًا؟'],
  ['ar', 'Ships in 2 days, from 2024.', 'يُشحن خلال يومين، اعتبارًا من 2024.\u200f'],
  ['ar', 'Visit our library.', 'زوروا مكتبتنا.'],
  [
    'ar',
    plural,
    '{count, plural, zero {لا ملفات} one {ملف} two {ملفان} few {# ملفات} other {# ملف}} في {folder}',
  ],
  ['fa', 'Room 42', 'اتاق ۴۲'],
  ['hi', 'It costs 100,000 rupees.', 'इसकी कीमत १,००,००० रुपये है।'],
  ['fr', 'Is it $1,250.50?', 'Est-ce 1\u202f250,50\u00a0$\u202f?'],
  ['fr', 'She said: “Welcome!”', 'Elle a dit\u00a0: «\u00a0Bienvenue\u202f!\u00a0»'],
  ['fr', 'Save 20% on the {item}.', "Économisez 20 % sur l'{item}."],
  ['fr', 'Open 9 am to 5 pm', 'Ouvert de 9 h à 17 h'],
  ['ja', 'Are 10,000 chairs ready?', '椅子１万脚の準備はできていますか。'],
  ['ja', 'We sold 1.5 million by March 5, 2024!', '2024年3月5日までに150万個を販売しました。'],
  ['ja', 'See https://example.test/a?b=1.', 'https://example.test/a?b=1をご覧ください。'],
  ['ja', 'Do this: ', '次の操作を行います。'],
  ['de', 'Python 3.11 costs 1,000.5 euros.', 'Python 3.11 kostet 1.000,50 Euro.'],
  ['de', 'On 03/25/2020', 'Am 25.3.2020'],
  ['de', 'Two chairs by Oak & Ash', 'Zwei Bürostühle von Oak & Ash'],
  ['de', 'The chairman', 'Der Vorsitzende'],
  ['de', 'Oak & Ash 2000', 'Oak & Ash 2000'],
  ['de', '%s has %d', '%2$d hat %1$s'],
  ['el', 'Why?', 'Γιατί;'],
  ['th', 'Welcome.', 'ยินดีต้อนรับ'],
  ['en-GB', 'Stay as you are', 'Stay as you are'],
])('correct %s raises nothing: %s', (locale, source, translation) => {
  expect(warningsOf(locale, source, translation)).toEqual([]);
});

test.each([
  ['de', 'Pay 15 euros', 'Zahle 1,5 Euro', 'The number 15 is missing or has changed.'],
  ['de', 'Pay 1,000', 'Zahle 1,000', 'The number 1,000 is missing or has changed.'],
  ['ar', 'In 3 days', 'خلال ٤ أيام', 'The number 3 is missing or has changed.'],
  ['ja', '25,000 people', '2万人', 'The number 25,000 is missing or has changed.'],
  ['de', 'Hi {name}', 'Hallo', 'The placeholder {name} is missing.'],
  ['de', 'Hi', 'Hallo {{ name }}', 'The placeholder {{name}} is not in the source.'],
  ['de', 'Hi %s and %s', 'Hallo %s', 'The placeholder %s is missing.'],
  ['de', plural, '{count, plural, other {# Dateien}}', 'The argument {folder} is missing.'],
  [
    'de',
    plural,
    '{count, plural, one {Datei}} in {folder}',
    expect.stringContaining('no valid ICU'),
  ],
  [
    'de',
    '{who, select, me {I} other {They}}',
    '{who, select, other {Sie}}',
    'The case “me” of {who} is missing.',
  ],
  ['de', 'Go <b>now</b>', 'Geh jetzt', 'The tag <b> is missing.'],
  ['de', 'Write to a@example.test', 'Schreib uns', 'The link to a@example.test is missing.'],
  ['ar', 'Ready?', 'جاهز.', 'The source ends with a question mark, and the translation does not.'],
  [
    'ja',
    'Ready?',
    '準備完了です。',
    'The source ends with a question mark, and the translation does not.',
  ],
  [
    'fr',
    'Ready',
    'Prêt\u202f!',
    'The translation ends with an exclamation mark, and the source does not.',
  ],
  ['de', 'Name', ' Vorname', 'The translation starts with a space, and the source does not.'],
  ['de', 'Hello, ', 'Hallo,', 'The source ends with a space, and the translation does not.'],
  ['de', 'Read more', 'Read more', 'The translation is the same as the source.'],
  ['de', 'Chairs', 'Sessel', 'The glossary has “Stuhl” for “chair”.'],
  ['de', 'By Oak & Ash', 'Von Eiche & Esche', '“Oak & Ash” is not to be translated.'],
])('%s: "%s" as "%s" is questioned', (locale, source, translation, warning) => {
  expect(warningsOf(locale, source, translation)).toEqual([warning]);
});

test('formatting and links are named as a translator sees them', () => {
  const source =
    '<strong>Do</strong> read <a href="page:1">our terms</a><br><a href="https://a.test/#top">here</a>';
  const whole =
    '<a href="https://a.test/#oben">Hier</a><br><b>bitte</b> <a href="page:1">AGB</a> <strong>lesen</strong>';
  expect(warningsOf('de', source, whole, 'RICHTEXT')).toEqual([]);
  expect(
    warningsOf('de', source, '<em>Lies</em> <a href="https://b.test/">hier</a>', 'RICHTEXT'),
  ).toEqual([
    'Bold text is missing.',
    'A line break is missing.',
    'Italic text is not in the source.',
    'The link on “our terms” is missing.',
    'The link to https://a.test/ is missing.',
    'The link to https://b.test/ is not in the source.',
  ]);
  expect(warningsOf('ja', 'Read <em>Emma</em>', '『エマ』を読む', 'RICHTEXT')).toEqual([]);
  expect(
    warningsOf('de', '<code>git push origin</code>', '<code>git push origin</code>', 'RICHTEXT'),
  ).toEqual([]);
});

test('dismissing a warning hides no other', () => {
  const dismissed = ['The number 15 is missing or has changed.'];
  expect(warningsOf('de', '15 or 20', 'Fünfzehn oder 30', 'TEXTBOX', dismissed)).toEqual([
    'The number 20 is missing or has changed.',
  ]);
});
