import type { JSX } from "preact";
import type { Game } from "../game.ts";
import type { Hud } from "./hud.ts";
import { PanelView } from "./panel-view.tsx";

export function Overlay({ game }: { game: Game }): JSX.Element | null {
  const { panel, hud } = game.menus;
  if (panel.value) return <PanelView panel={panel.value} />;
  return hud.value ? <HudView hud={hud.value} /> : null;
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
      {hud.notice && (
        <div class="notice" role="status">
          {hud.notice}
        </div>
      )}
      <div class="crosshair" />
      {hud.prompt && (
        <div class="prompt">
          <kbd>E</kbd> {hud.prompt}
        </div>
      )}
    </div>
  );
}
