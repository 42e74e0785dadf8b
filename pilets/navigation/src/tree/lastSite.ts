const key = 'waystation.last-site';

// A browser may refuse storage, and then the first site does as well.

export function recallSite(): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function rememberSite(id: string): void {
  try {
    localStorage.setItem(key, id);
  } catch {
    return;
  }
}
