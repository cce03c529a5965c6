/** Crockford's base 32, which has no two characters that look alike. */
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/** 40 bits. */
const LENGTH = 8;

export function newInviteCode(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(LENGTH)), (byte) => ALPHABET[byte % 32]).join("");
}

/** Reads a code however it was typed, or out of a whole link. Gives nothing if it is not one. */
export function readInviteCode(text: string): string | undefined {
  const typed = text.replace(/^.*#join=/i, "").toUpperCase();
  const code = typed
    .replace(/[\s-]|%20/g, "")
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
