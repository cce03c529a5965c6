import type { Area } from "../../../../../ecs/content/fields.ts";
import { LIMITS } from "../../../../../ecs/content/limits.ts";
import { isInAreas } from "../../../../../ecs/content/tile-map.ts";
import { spliced } from "../../../../../ecs/core/lists.ts";
import { cheapest, clamp } from "../../../../../ecs/core/math.ts";
import { footprintOf, type Plan } from "../../../../studio/plan.ts";
import type { PlanPointer } from "../../../../studio/plan-canvas.tsx";
import type { OpenRoom } from "./open-room.ts";

export type Tool =
  { kind: "select" | "zone" | "erase" } | { kind: "tile"; tile: string } | { kind: "prefab"; prefab: string };

/** What a tool leaves the editor showing. */
export interface Marks {
  selected?: number;
  /** A zone that is still being dragged out. */
  zone?: Area;
}

type Place = PlanPointer["at"];

/** Things go on tiles' middles and edges. */
const snap = (at: Place): Place => at.map((value) => Math.max(0, Math.round(2 * value) / 2)) as Place;
const tileOf = (at: Place): Place => at.map((value) => Math.abs(Math.round(value))) as Place;

export function applyTool(room: OpenRoom, tool: Tool, { phase, at }: PlanPointer, marks: Marks): Marks {
  if (tool.kind === "zone") return dragZone(room, phase, tileOf(at), marks.zone);
  if (tool.kind === "tile") room.set(["map"], paint(room.plan.map, tileOf(at), tool.tile), "paint");
  else if (phase === "down" && tool.kind === "prefab") {
    room.set(["entities"], [...room.entities, { prefab: tool.prefab, at: snap(at) }]);
    return { selected: room.entities.length };
  } else if (phase === "down" && tool.kind === "erase") erase(room, at);
  else if (phase === "down") return { selected: entityAt(room.plan, at) };
  else if (phase === "move" && marks.selected !== undefined)
    room.set(["entities", marks.selected, "at"], snap(at), "move");
  return tool.kind === "erase" ? {} : marks;
}

function dragZone(room: OpenRoom, phase: PlanPointer["phase"], tile: Place, begun: Area | undefined): Marks {
  const zone = { from: begun?.from ?? tile, to: tile };
  if (phase !== "up") return { zone };
  room.set(["collaborationZones"], [...room.plan.collaborationZones, zone]);
  return {};
}

/** The smallest thing there, so that a bottle can be picked off its table. */
function entityAt({ entities }: Plan, [x, z]: Place): number | undefined {
  return cheapest(entities.keys(), (index) => {
    const entity = entities[index];
    if (!entity) return Number.POSITIVE_INFINITY;
    const [width, depth] = footprintOf(entity);
    const hit =
      Math.abs(x - entity.at[0]) <= width / 2 + 0.1 && Math.abs(z - entity.at[1]) <= depth / 2 + 0.1;
    return hit ? width * depth : Number.POSITIVE_INFINITY;
  });
}

function erase(room: OpenRoom, at: Place): void {
  const entity = entityAt(room.plan, at);
  const zone = room.plan.collaborationZones.findLastIndex((each) => isInAreas([each], ...tileOf(at)));
  if (entity !== undefined) room.set(["entities"], spliced(room.entities, entity, 1));
  else if (zone >= 0) room.set(["collaborationZones"], spliced(room.plan.collaborationZones, zone, 1));
}

/** The outer wall stays whole. Painting on the first or last row moves the door there. */
function paint(map: readonly string[], [column, row]: Place, tile: string): string[] {
  const line = map[row] ?? "";
  if (column === 0 || column >= line.length - 1) return [...map];
  if (row > 0 && row < map.length - 1)
    return spliced(map, row, 1, line.slice(0, column) + tile + line.slice(column + 1));
  return spliced(map, row, 1, doorRow(line, line.length, column));
}

function doorRow(line: string, columns: number, middle = line.search(/[^#]/) + 1): string {
  const door = line.replaceAll("#", "");
  const first = clamp(middle - Math.floor(door.length / 2), 2, columns - 2 - door.length);
  return ("#".repeat(first) + door).padEnd(columns, "#");
}

/** Grows or shrinks at the right and at the entrance's end, so that nothing already placed moves. */
export function resize(map: readonly string[], wantedColumns: number, wantedRows: number): string[] {
  const columns = clamp(Math.round(wantedColumns) || 0, 7, LIMITS.mapSide);
  const rows = clamp(Math.round(wantedRows) || 0, 5, LIMITS.mapSide);
  const inner = map.slice(1, -1);
  const body = Array.from(
    { length: rows - 2 },
    (_, row) =>
      `#${(inner[row] ?? "")
        .slice(1, -1)
        .padEnd(columns - 2, ".")
        .slice(0, columns - 2)}#`,
  );
  return [doorRow(map[0] ?? "XXX", columns), ...body, doorRow(map.at(-1) ?? "EEE", columns)];
}
