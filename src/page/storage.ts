/** What was stored under a key, or nothing if it is missing, damaged, or storage is blocked. */
export function readStored(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(`tandem.${key}`) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

export const STORAGE_WORKS = writeStored("probe", { format: 1 });

/** False if storage is blocked or full. */
export function writeStored(key: string, value: unknown): boolean {
  try {
    localStorage.setItem(`tandem.${key}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** As `readStored`, for what a reload must not lose even where storage is blocked. */
export function readKept(key: string): unknown {
  return history.state?.[key] ?? readStored(key);
}

/** Without storage, it goes with the tab's entry in the history, which no browser blocks. */
export function writeKept(key: string, value: unknown): void {
  if (!writeStored(key, value) || history.state?.[key])
    history.replaceState({ ...history.state, [key]: value }, "");
}
