import { InputError, problemAt } from "../../ecs/content/problems.ts";

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, and makes every line end in "\n". */
export function decodeText(path: string, bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r+\n|\r/g, "\n");
  const unreadable = text.search(/[\uFFFD\0]/);
  if (unreadable < 0) return text;
  // Legacy code pages cannot be told apart, so ask rather than guess.
  const message = `this character is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`;
  throw new InputError([problemAt({ path, text }, unreadable, message)]);
}

/** Our formats all start with an ASCII character, so a zero byte gives away unmarked UTF-16. */
function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return "utf-8";
}
