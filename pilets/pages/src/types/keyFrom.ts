function wordsOf(text: string): string[] {
  const plain = text.replaceAll('ß', 'ss').normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.replace(/^[^a-z]+/, '').match(/[a-z0-9]+/g) ?? [];
}

/** "Job Posting" gives `job-posting`. */
export function typeKeyFrom(name: string): string {
  return wordsOf(name).join('-');
}

/** "Closing date" gives `closingDate`. */
export function columnKeyFrom(label: string): string {
  return wordsOf(label)
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join('');
}
