import { expect, test } from 'vitest';
import { Glossary } from './Glossary';

function marked(locale, terms, text) {
  const glossary = new Glossary(
    terms.map((term) => ({ text: term, isCaseSensitive: term === term.toUpperCase() })),
    locale,
  );
  return glossary.find(text).map(({ start, end }) => text.slice(start, end));
}

test.each([
  ['en', ['pull', 'pull request'], 'Pull requests pull no pullover.', ['Pull request', 'pull']],
  ['en', ['IT', 'C++', 'R'], 'It is IT, in C++17 or R', ['IT', 'C++', 'R']],
  ['en', ["user's guide"], 'İİ User’s\u00a0guide', ['User’s\u00a0guide']],
  ['ja', ['椅子', '机', 'Git'], '椅子と机をGitで、GitHubではなく', ['椅子', '机', 'Git']],
  ['ar', ['كتاب'], 'والكتاب وكتابهم لا استكتاب', ['كتاب', 'كتاب']],
])('terms are found as words in %s', (locale, terms, text, found) => {
  expect(marked(locale, terms, text)).toEqual(found);
});
