import type { Picture } from "./picture.ts";

/** A menu as data, apart from how it is drawn. */
export interface Panel {
  title: string;
  blocks: Block[];
  /** In VR it floats above the line of sight, for a player who has to see where they walk. */
  isOverhead?: boolean;
}

export interface Button {
  label: string;
  primary?: boolean;
  press(): void;
}

export type Block =
  | { kind: "text"; text: string }
  | { kind: "facts"; facts: [name: string, value: string][] }
  /** A headline figure, under a row of stars if it earns any. */
  | { kind: "score"; text: string; stars?: { earned: number; of: number } }
  /** Side by side, where there is room. */
  | { kind: "cards"; cards: { heading: string; lines: string[] }[] }
  /** Values from 0 to 1. */
  | { kind: "bars"; caption: string; bars: { label: string; value: number; target?: number }[] }
  /** The first row is the heading. */
  | { kind: "table"; rows: string[][] }
  | { kind: "picture"; picture: Picture }
  | { kind: "link"; label: string; link: string }
  | { kind: "warning"; text: string }
  | { kind: "invite"; link: string; code: string; qr: boolean[][] }
  /** Left out in VR, where there is no keyboard. */
  | { kind: "field"; label: string; value: string; maxLength: number; change(value: string): void }
  | { kind: "buttons"; buttons: Button[] };

export function warnings(...texts: string[]): Block[] {
  return texts.filter(Boolean).map((text) => ({ kind: "warning", text }));
}
