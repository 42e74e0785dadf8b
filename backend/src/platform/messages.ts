/** "1 page", "3 pages". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Users' text inside a message, cut short where it would drown the message. */
export function quoted(text: string): string {
  const characters = [...text.slice(0, 200)];
  return `"${characters.length > 60 ? `${characters.slice(0, 57).join('')}…` : text}"`;
}
