import type { World } from "../../../ecs/world.ts";
import type { Panel } from "./panel.ts";

export interface PauseCommands {
  resume(): void;
  resetRoom(): void;
  leave(): void;
}

const CONTROLS: [string, string][] = [
  ["Walk", "W A S D"],
  ["Look", "Mouse"],
  ["Jump", "Space"],
  ["Take, put, touch", "Click or E"],
  ["Throw", "Right click or Q"],
  ["Push, climb", "Walk into it"],
];

export function pausePanel(world: World, commands: PauseCommands): Panel {
  const started = world.tick > 0;
  const rooms = world.track.length === 1 ? "One room" : `${world.track.length} rooms`;
  return {
    title: started ? "Paused" : "Ready?",
    blocks: [
      { kind: "text", text: `${rooms}, two of you. The level ends when you are both out. Esc pauses.` },
      { kind: "facts", facts: CONTROLS },
      {
        kind: "buttons",
        buttons: [
          { label: started ? "Resume" : "Start", primary: true, press: commands.resume },
          ...(started ? [{ label: "Reset this room", press: commands.resetRoom }] : []),
          { label: "Leave", press: commands.leave },
        ],
      },
    ],
  };
}
