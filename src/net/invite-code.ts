/** Crockford's base 32, which has no two characters that look alike. */
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/** 40 bits. */
const LENGTH = 8;

const JOIN = /[#?&;/]join=/i;

/** Characters of a link that are read. */
const MAX_LINK = 8_000;

export function newInviteCode(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(LENGTH)), (byte) => ALPHABET[byte % 32]).join("");
}

/** Reads a code however it was typed, or out of a whole link. Gives nothing if it is not one. */
export function readInviteCode(text: string): string | undefined {
  return readInviteLink(text) ?? toCode(plainText(text).replace(/^[^\p{L}\d]+|[^\p{L}\d]+$/gu, ""));
}

/** Whether an address is meant as an invitation, even if its code is cut short. */
export function isInviteLink(text: string): boolean {
  return JOIN.test(plainText(text));
}

/** Reads the code out of a link, whatever a chat or mail program has put around it or done to it. */
export function readInviteLink(text: string): string | undefined {
  // Mail that is sent as quoted-printable has "=3D" for "=", and breaks long lines with another.
  const after = plainText(text)
    .split(JOIN)[1]
    ?.replace(/=\s+/g, "")
    .replace(/^3D(?=\w{4}-)/i, "");
  return toCode(after?.match(/^(?:[\s+-]*[a-z\d]){8}/i)?.[0] ?? "");
}

/** Undoes percent-escapes, of which link checkers add a layer each, and typography. */
function plainText(text: string): string {
  const unescaped = (escapes: string): string => new URLSearchParams(`a=${escapes}`).get("a") ?? "";
  let plain = text.slice(0, MAX_LINK);
  for (let layer = 0; layer < 3; layer++) plain = plain.replace(/(%[\da-f]{2})+/gi, unescaped);
  return plain
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Pd}−]/gu, "-");
}

function toCode(typed: string): string | undefined {
  const code = typed
    .toUpperCase()
    .replace(/[\s+-]/g, "")
    .replace(/O/g, "0")
    .replace(/[IL]/g, "1");
  return code.length === LENGTH && [...code].every((letter) => ALPHABET.includes(letter)) ? code : undefined;
}

export function formatInviteCode(code: string): string {
  return `${code.slice(0, 4)}-${code.slice(4)}`;
}

/** The code goes after a #, which browsers do not send to the server. */
export function inviteHash(code: string): string {
  return `#join=${formatInviteCode(code)}`;
}

export function peerIdOf(code: string): string {
  return `tandem-${code}`;
}
