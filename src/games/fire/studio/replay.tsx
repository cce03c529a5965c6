import type { JSX } from "preact";
import type { ReplayProps } from "../../../page/game-page.ts";

export function Replay(_: ReplayProps): JSX.Element {
  return <p>This version cannot replay a drill.</p>;
}
