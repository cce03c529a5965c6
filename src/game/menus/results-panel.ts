import { type Content, findChunk } from "../../../ecs/content/load-content.ts";
import type { LevelResult } from "../../../ecs/measurement/play-out.ts";
import type { Preset } from "../../../ecs/synthesis/definitions.ts";
import { formatClock } from "./format.ts";
import type { Panel } from "./panel.ts";

export function resultsPanel(
  result: LevelResult,
  content: Content,
  presets: readonly Preset[],
  playAgain: (preset?: string) => void,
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
          { label: "Same level again", primary: true, press: () => playAgain() },
          ...presets.map(({ id, title }) => ({ label: title, press: () => playAgain(id) })),
        ],
      },
    ],
  };
}
