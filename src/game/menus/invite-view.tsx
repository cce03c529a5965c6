import type { JSX } from "preact";
import { useState } from "preact/hooks";

/** Modules of white that a scanner needs around a QR code. */
export const QR_MARGIN = 3;

export function InviteView({ link, code, qr }: { link: string; code: string; qr: boolean[][] }): JSX.Element {
  const [copied, setCopied] = useState(false);
  const squares = qr.flatMap((row, y) => row.flatMap((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : [])));
  const side = qr.length + 2 * QR_MARGIN;
  const copy = (): unknown => navigator.clipboard?.writeText(link).then(() => setCopied(true), console.warn);
  return (
    <div class="invite">
      <svg
        viewBox={`${-QR_MARGIN} ${-QR_MARGIN} ${side} ${side}`}
        role="img"
        aria-label="QR code of the link"
      >
        <path d={squares.join("")} shape-rendering="crispEdges" />
      </svg>
      <div>
        <strong>{code}</strong>
        <a href={link} target="_blank" rel="noreferrer">
          {link}
        </a>
        <button type="button" onClick={copy}>
          {copied ? "Copied" : "Copy link"}
        </button>
      </div>
    </div>
  );
}
