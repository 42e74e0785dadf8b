const key = 'safe-mode';

function readSafeMode(): boolean {
  const isAskedFor = new URLSearchParams(location.search).has(key);
  try {
    if (isAskedFor) sessionStorage.setItem(key, 'on');
    return sessionStorage.getItem(key) !== null;
  } catch {
    return isAskedFor;
  }
}

/** With only the built-in pilets. `?safe-mode` on any address starts it, for one tab. */
export const isSafeMode = readSafeMode();

export const safeModeUrl = `/?${key}`;

export function leaveSafeMode(): void {
  sessionStorage.removeItem(key);
  location.assign(location.pathname);
}
