import { type BufferGeometry, Mesh } from "three";
import type { EntityDefinition } from "../../ecs/content/chunk-schema.ts";
import type { Entity } from "../../ecs/core/store.ts";
import type { World } from "../../ecs/core/world.ts";
import { PLAIN } from "./materials.ts";
import { EMBLEM_COLOR, MeshBuilder } from "./mesh-builder.ts";

const VEILED = { disc: "#5a5478", mark: "#fff6e0" };

/** The strokes of a question mark as seen from the front: right, up, width and height, in shares of a disc. */
const QUESTION = [
  [-0.13, 0.19, 0.09, 0.13],
  [0, 0.27, 0.3, 0.09],
  [0.13, 0.15, 0.09, 0.21],
  [0.05, 0.03, 0.19, 0.09],
  [0, -0.06, 0.09, 0.14],
  [0, -0.26, 0.1, 0.1],
];

interface Model {
  geometry: BufferGeometry;
  /** The first vertex of each step and the end of the last: as shown, and as veiled. */
  starts: number[][];
}

/** Kept with its order of steps, which in play is usually the one that was rehearsed. */
const latest = new WeakMap<EntityDefinition, Model & { key: string }>();

/** A disc for each step still to do, from the left. It bears the step's emblem, or for those who may not know, a question mark. */
export class SequenceBoard {
  readonly mesh: Mesh;
  readonly #starts: number[][];

  constructor(world: World, entity: Entity) {
    const { Sequence, Member } = world.components;
    const { definition } = Member.get(entity);
    const key = Sequence.get(entity)
      .order.map((step) => Member.get(step).index)
      .join();
    const known = latest.get(definition);
    const model = known?.key === key ? known : { key, ...buildBoard(world, entity) };
    latest.set(definition, model);
    this.#starts = model.starts;
    this.mesh = new Mesh(model.geometry.clone(), PLAIN);
  }

  show(done: number, isKnown: boolean): void {
    const starts = this.#starts[Number(!isKnown)];
    const [from, to] = [Math.min(done, starts.length - 1), starts.length - 1].map((step) => starts[step]);
    this.mesh.geometry.setDrawRange(from, to - from);
  }
}

function buildBoard(world: World, entity: Entity): Model {
  const { Sequence, Member } = world.components;
  const { order } = Sequence.get(entity);
  const [width, height, depth] = Member.get(entity).definition.size;
  const pitch = (0.94 * width) / order.length;
  const side = Math.min(0.88 * pitch, 0.35 * height);
  const builder = new MeshBuilder();
  const starts = [false, true].map((veiled) => {
    const firsts = order.map((step, index) => {
      const start = builder.vertexCount;
      const { color = "#ffffff", emblem } = Member.get(step).definition.look ?? {};
      const [x, y, z] = [pitch * ((order.length - 1) / 2 - index), height * 0.78, -depth / 2];
      builder.add("disc", [side, side, 0.06], [x, y, z], veiled ? VEILED.disc : color);
      if (emblem && !veiled) builder.add(emblem, [0.55 * side, 0.55 * side, 0.1], [x, y, z], EMBLEM_COLOR);
      for (const [right, up, across, tall] of veiled ? QUESTION : [])
        builder.add(
          "box",
          [across * side, tall * side, 0.1],
          [x - right * side, y + up * side, z],
          VEILED.mark,
        );
      return start;
    });
    return [...firsts, builder.vertexCount];
  });
  return { geometry: builder.build(), starts };
}
