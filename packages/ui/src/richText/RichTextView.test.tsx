import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { completeLink } from './linkTargets';
import { RichTextView } from './RichTextView';

test.each([
  ['<p onclick="go()" style="color:red">Hi<script>go()</script></p>', '<p>Hi</p>'],
  ['<a href="javascript:go()">Hi</a>', '<a title="javascript:go()">Hi</a>'],
  ['<img src="javascript:go()" alt="Oak" onerror="go()">', 'Oak'],
  ['<span class="note">Hi</span>', '<span data-style="note">Hi</span>'],
  [
    '<img src="document:../7" alt="">',
    '<img alt="" loading="lazy" src="/api/v1/documents/..%2F7/image">',
  ],
  ['<form><button>Hi</button></form>', 'Hi'],
  ['<ol start="4"><li>a &lt;b&gt;</li></ol>', '<ol start="4"><li>a &lt;b&gt;</li></ol>'],
])('%s is shown as %s', (html, shown) => {
  expect(render(<RichTextView html={html} />).container.firstChild.innerHTML).toBe(shown);
});

test.each([
  ['example.org', 'https://example.org'],
  [' ada@example.org ', 'mailto:ada@example.org'],
  ['guide.html#top', 'guide.html#top'],
  ['/about', '/about'],
  ['tel:+4930123', 'tel:+4930123'],
])('the typed address "%s" links to %s', (typed, href) => {
  expect(completeLink(typed)).toBe(href);
});
