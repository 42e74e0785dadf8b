import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Facts } from './Facts';

test.each([
  ['https://www.example.test/a_b?c=1', 'https:|//www|.example|.test|/a|_b|?c=1'],
  ['ada@example.test', 'ada|@example|.test'],
  ['Version 1.10. Nothing else.', 'Version 1.10. Nothing else.'],
])('%s may break as %s', (value, expected) => {
  const { container } = render(<Facts facts={[{ label: 'Address', value }]} />);
  expect(container.querySelector('dd').innerHTML.replaceAll('<wbr>', '|')).toBe(expected);
});
