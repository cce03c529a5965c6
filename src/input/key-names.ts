/** The keys that the game names, and what common layouts print on them. Keys go by position, as on the first. */
const NAMED = "WASDEQF";
const LAYOUTS = Object.values({ qwerty: NAMED, azerty: "ZQSDEAF", dvorak: ",AOE.'U", colemak: "WARSFQT" });

/** What this keyboard is known to print, by the letter that QWERTY has there. */
const printed = new Map<string, string>();

/** Such as "Z Q S D" for W, A, S and D on AZERTY. A key that has not been seen is guessed from those that have. */
export function keyNames(...letters: string[]): string {
  const likely = LAYOUTS.find((layout) =>
    [...printed].every(([letter, name]) => layout[NAMED.indexOf(letter)] === name),
  );
  return letters.map((letter) => printed.get(letter) ?? likely?.[NAMED.indexOf(letter)] ?? letter).join(" ");
}

/** Firefox and Safari tell a key's name only when it is pressed. */
export function learnKey({ code, key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): void {
  if (!(shiftKey || altKey || ctrlKey || metaKey)) note(code, key);
}

/** Chromium tells them all, on an https:// page. */
export async function askForKeyNames(): Promise<void> {
  const { keyboard } = navigator as { keyboard?: { getLayoutMap?(): Promise<Map<string, string>> } };
  const layout = await keyboard?.getLayoutMap?.().catch(() => undefined);
  for (const letter of NAMED) note(`Key${letter}`, layout?.get(`Key${letter}`));
}

function note(code: string, key: string | undefined): void {
  const letter = [...NAMED].find((each) => code === `Key${each}`);
  if (!letter || key?.length !== 1) return;
  const name = key.toUpperCase();
  // The player has switched to another layout.
  if (printed.has(letter) && printed.get(letter) !== name) printed.clear();
  printed.set(letter, name);
}
