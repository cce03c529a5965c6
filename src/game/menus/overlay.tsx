import type { JSX } from "preact";
import type { Game } from "../game.ts";
import type { Hud } from "./hud.ts";
import { PanelView } from "./panel-view.tsx";

export function Overlay({ game }: { game: Game }): JSX.Element | null {
  if (game.panel.value) return <PanelView panel={game.panel.value} />;
  return game.hud.value ? <HudView hud={game.hud.value} /> : null;
}

function HudView({ hud }: { hud: Hud }): JSX.Element {
  return (
    <div class="hud">
      <div class="room" role="status">
        <small>
          Room {hud.room} of {hud.rooms}
        </small>
        <progress value={hud.room - 1} max={hud.rooms} />
        <h2>
          {hud.title} <b>{hud.progress}</b>
        </h2>
        <p>{hud.hint}</p>
      </div>
      <div class="clock">{hud.clock}</div>
      <div class="crosshair" />
      {hud.prompt && (
        <div class="prompt">
          <kbd>E</kbd> {hud.prompt}
        </div>
      )}
    </div>
  );
}
