import { type Content, findChunk } from "../../../ecs/content/load-content.ts";
import type { LevelResult } from "../../../ecs/measurement/play-out.ts";
import type { Preset } from "../../../ecs/synthesis/definitions.ts";
import { formatClock } from "./format.ts";
import type { Panel } from "./panel.ts";

export interface ResultCommands {
  playPreset(id: string): void;
  replay(): void;
}

export function resultsPanel(
  result: LevelResult,
  content: Content,
  presets: readonly Preset[],
  commands: ResultCommands,
): Panel {
  return {
    title: "You both made it",
    blocks: [
      {
        kind: "facts",
        facts: [
          ["Completion time", formatClock(result.completionTime)],
          ["Collaboration time", formatClock(result.collaborationTime)],
          ["Degree of collaboration", result.degree.toFixed(2)],
          ["Distance apart", `${result.playerDistance.toFixed(1)} m`],
          ["Distance walked", `${result.travelDistance.toFixed(0)} m`],
          ["Time close together", formatClock(result.closeProximityTime)],
        ],
      },
      {
        kind: "bars",
        caption: "Teamwork, room by room",
        bars: result.rooms.map(({ id, degree }) => ({ label: findChunk(content, id).title, value: degree })),
      },
      {
        kind: "buttons",
        buttons: [
          { label: "Same level again", primary: true, press: commands.replay },
          ...presets.map(({ id, title }) => ({ label: title, press: () => commands.playPreset(id) })),
        ],
      },
    ],
  };
}
