import { type BufferGeometry, Color, Vector3 } from "three";
import type { Court } from "../../../../ecs/games/racket/court.ts";
import { RACKET_THICKNESS, TABLE_THICKNESS } from "../../../../ecs/games/racket/physics/move-ball.ts";
import type { Light } from "../../../view/lighting.ts";
import { MeshBuilder } from "../../../view/mesh-builder.ts";
import { addPatternedBox } from "../../../view/patterned-faces.ts";
import { screenEyeOf } from "./screen-eye.ts";

const LAMPS: Light = {
  illumination: {
    towards: new Vector3(0.25, 0.85, 0.45).normalize(),
    direct: new Color(1, 0.96, 0.88),
    above: new Color(0.62, 0.62, 0.66),
    below: new Color(0.42, 0.4, 0.4),
  },
  sun: 0.45,
  lamps: new Color(0, 0, 0),
};

const [WHITE, STEEL, BARRIER] = ["#f6f6f2", "#2c3040", "#1c3f78"];

/** Metres: of a line, of the net's mesh at least, and by which paint stands off what it is on. */
const LINE = 0.02;
const MESH = 0.025;
const PAINT = 0.001;

/** Metres from the middle to the walls at the sides and at the ends, and to the ceiling. */
export function hallOf(court: Court): { x: number; z: number; y: number } {
  const [{ width, length }, eye] = [court.table, screenEyeOf(court)];
  return {
    x: Math.max(width / 2 + 4, eye.widest + 2),
    z: Math.max(length / 2 + 5, eye.z + 1),
    y: Math.max(5 + length / 5, eye.y + 1),
  };
}

function builder(): MeshBuilder {
  return Object.assign(new MeshBuilder(), { light: LAMPS });
}

/** A sports hall with the court in it. The far end is dark and plain, so that the ball shows against it. */
export function buildHall(court: Court): BufferGeometry {
  const shapes = builder();
  const { x, y, z } = hallOf(court);
  addPatternedBox(shapes, [-x, -0.004, -z], [x, -0.004, z], { surface: "planks", color: "#b5714e" });
  const brick = { surface: "blocks", color: "#d8d2c2" } as const;
  for (const side of [-1, 1]) {
    const [from, to] = [side * x, side * (x + 0.2)].sort((a, b) => a - b);
    addPatternedBox(shapes, [from, 0, -z], [to, y, z], brick);
    for (let along = -z + 1.6; along < z - 1; along += 2.6) {
      shapes.add("box", [0.06, 1.2, 1.7], [side * x, y - 1.3, along], "#e4f4ff");
      shapes.add("box", [0.5, 0.06, 1.4], [(side * x) / 2.2, y - 0.05, along], "#ffffff");
    }
    for (let along = -z + 2.2; along < z - 2; along += 2.1)
      shapes.add("box", [0.04, 0.7, 2], [side * (x - 1.1), 0.37, along], BARRIER);
  }
  addPatternedBox(shapes, [-x, 0, z], [x, y, z + 0.2], brick);
  addPatternedBox(shapes, [-x, 0, -z - 0.2], [x, y, -z], { surface: "bricks", color: "#2c5468" });
  shapes.add("box", [2 * x, 0.1, 2 * z], [0, y + 0.05, 0], "#c8ccd4");
  for (let across = -x + 2.15; across < x - 2; across += 2.1)
    shapes.add("box", [2, 0.7, 0.04], [across, 0.37, -z + 1.1], BARRIER);
  // Where to stand.
  shapes.add("ring", [0.6, 0.6, 1], [0, PAINT, court.stance], WHITE, [90, 0, 0]);
  addTable(shapes, court);
  addNet(shapes, court);
  addMachineStand(shapes, court);
  return shapes.build();
}

function addTable(shapes: MeshBuilder, { table }: Court): void {
  const { width, length, height, color } = table;
  const line = LINE * Math.max(1, width / 2.5);
  shapes.add("box", [width, TABLE_THICKNESS, length], [0, height - TABLE_THICKNESS / 2, 0], color);
  shapes.add("box", [line / 4, 2 * PAINT, length], [0, height, 0], WHITE);
  for (const side of [-1, 1]) {
    shapes.add("box", [line, 2 * PAINT, length], [(side * (width - line)) / 2, height, 0], WHITE);
    shapes.add("box", [width, 2 * PAINT, line], [0, height, (side * (length - line)) / 2], WHITE);
    for (const along of height > 0.1 ? [-0.38, -0.08, 0.08, 0.38] : [])
      shapes.add(
        "box",
        [0.05, height - 0.04, 0.05],
        [side * 0.4 * width, (height - 0.04) / 2, along * length],
        STEEL,
      );
  }
}

function addNet(shapes: MeshBuilder, { table, net }: Court): void {
  const [half, top] = [table.width / 2 + net.overhang, table.height + net.height];
  const mesh = Math.max(MESH, net.height / 10);
  const [thread, middle] = [mesh / 9, table.height + net.height / 2];
  for (let x = -half + mesh; x < half; x += mesh)
    shapes.add("box", [thread, net.height, thread], [x, middle, 0], STEEL);
  for (let y = table.height + thread; y < top; y += mesh)
    shapes.add("box", [2 * half, thread, thread], [0, y, 0], STEEL);
  shapes.add("box", [2 * half, mesh / 2, 2 * thread], [0, top - mesh / 4, 0], WHITE);
  for (const side of [-1, 1])
    shapes.add("box", [mesh, net.height + 0.04, mesh], [side * half, middle - 0.02, 0], STEEL);
}

function addMachineStand(shapes: MeshBuilder, { table, machine, ball }: Court): void {
  const [size, y, z] = [ball.diameter, table.height + machine.above, -machine.behind - 3 * ball.diameter];
  shapes.add("cylinder", [1.2 * size, y, 1.2 * size], [0, y / 2, z], STEEL);
  shapes.add("cylinder", [10 * size, 0.05, 10 * size], [0, 0.025, z], STEEL);
  shapes.add(
    "taper",
    [6 * size, 3.5 * size, 6 * size],
    [0, y + 3.6 * size, z - size],
    "#9aa4b8",
    [180, 0, 0],
  );
  shapes.add("sphere", [5.4 * size, 1.6 * size, 5.4 * size], [0, y + 5.35 * size, z - size], ball.color);
}

/** The part of the machine that turns. Balls leave it at the origin, along +z. */
export function buildMuzzle({ ball: { diameter } }: Court): BufferGeometry {
  return builder()
    .add("box", [3.6 * diameter, 3.6 * diameter, 4 * diameter], [0, 0, -3.4 * diameter], "#e8e8ee")
    .add(
      "cylinder",
      [1.8 * diameter, 2 * diameter, 1.8 * diameter],
      [0, 0, -0.6 * diameter],
      "#d8302a",
      [90, 0, 0],
    )
    .add("disc", [1.2 * diameter, 1.2 * diameter, 0.002], [0, 0, 0.4 * diameter], "#101018")
    .build();
}

/** With the middle of its face at the origin, facing along x, and its handle towards +z. */
export function buildRacket({ racket: { diameter, reach, color } }: Court): BufferGeometry {
  const handle = reach - diameter / 2 + 0.06;
  return builder()
    .add("log", [0.6 * RACKET_THICKNESS, diameter + 0.004, diameter + 0.004], [0, 0, 0], "#d8b078")
    .add("log", [RACKET_THICKNESS / 2, diameter, diameter], [-RACKET_THICKNESS / 4, 0, 0], color)
    .add("log", [RACKET_THICKNESS / 2, diameter, diameter], [RACKET_THICKNESS / 4, 0, 0], "#24242c")
    .add("cylinder", [0.024, handle, 0.03], [0, 0, diameter / 2 + handle / 2 - 0.01], "#b88448", [90, 0, 0])
    .build();
}
