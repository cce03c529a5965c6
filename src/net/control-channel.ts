import type { z } from "zod";
import type { Link } from "./link.ts";

/** Characters in one piece. At three bytes each, it stays under every browser's limit of 64 kB. */
const PIECE = 16_000;

const MORE = "+";
const LAST = ".";

/** Sends a message as JSON, in pieces if it is long. */
export function sendMessage(link: Link, message: object): void {
  // Escaped, because a piece that ended inside a surrogate pair would be damaged on the way.
  const text = JSON.stringify(message).replace(
    /[\uD800-\uDFFF]/g,
    (half) => `\\u${half.charCodeAt(0).toString(16)}`,
  );
  for (let start = 0; start < text.length; start += PIECE) {
    link.sendControl((start + PIECE < text.length ? MORE : LAST) + text.slice(start, start + PIECE));
  }
}

/** Joins pieces into messages, and drops any that is too long or does not fit the schema. */
export class MessageReader<Message> {
  readonly #schema: z.ZodType<Message>;
  readonly #limit: number;
  /** Null while the rest of an oversized message is being skipped. */
  #text: string | null = "";

  constructor(schema: z.ZodType<Message>, limit: number) {
    this.#schema = schema;
    this.#limit = limit;
  }

  read(piece: unknown): Message | undefined {
    if (typeof piece !== "string") return undefined;
    const fits = this.#text !== null && this.#text.length + piece.length <= this.#limit;
    const text = fits ? this.#text + piece.slice(1) : null;
    this.#text = piece.startsWith(MORE) ? text : "";
    if (text === null || !piece.startsWith(LAST)) return undefined;
    try {
      return this.#schema.safeParse(JSON.parse(text)).data;
    } catch {
      return undefined;
    }
  }
}
