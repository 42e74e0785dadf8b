import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ShortList } from './ShortList';

test.each([
  [2, undefined, 2, 'Row 2'],
  [2, 5, 3, 'And 3 more.'],
  [1200, undefined, 101, 'And 1,100 more.'],
])('%i items of %s make %i lines, the last “%s”', (length, totalCount, lineCount, last) => {
  const items = Array.from({ length }, (_, index) => index + 1);
  const { container } = render(
    <ShortList label="Rows" {...{ items, totalCount }}>
      {(row) => `Row ${row}`}
    </ShortList>,
  );
  const lines = [...container.querySelectorAll('li')];
  expect([lines.length, lines.at(-1).textContent]).toEqual([lineCount, last]);
});
