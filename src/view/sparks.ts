import { Color, Vector3 } from "three";
import type { GameEvent } from "../../ecs/core/events.ts";
import type { Point3 } from "../../ecs/core/math.ts";
import type { World } from "../../ecs/core/world.ts";
import type { Overlays } from "./overlays.ts";

export interface Burst {
  count: number;
  color: Color;
  /** m/s, metres and seconds. */
  speed: number;
  size: number;
  life: number;
}

export const burst = (count: number, color: string, speed: number, size: number, life: number): Burst => ({
  count,
  color: new Color(color),
  speed,
  size,
  life,
});

const DUST = burst(6, "#d8c8b0", 1.2, 0.07, 0.45);
const GLITTER = burst(16, "#ffe27a", 2.6, 0.05, 0.7);

const BURSTS: Partial<Record<GameEvent["type"], Burst>> = {
  landed: DUST,
  stowed: GLITTER,
  touched: GLITTER,
  triggered: GLITTER,
  pulled: GLITTER,
  burst: burst(24, "#ff9a3c", 3, 0.07, 0.6),
  mistaken: burst(20, "#ff4030", 3, 0.07, 0.6),
  caught: burst(14, "#ffffff", 3.5, 0.07, 0.4),
  broke: burst(40, "#4a3626", 3, 0.2, 1.2),
  solved: burst(70, "#ffd24a", 4.5, 0.08, 1.5),
};

const MAX_SPARKS = 240;

/** m/s², gentler than the game's. */
const GRAVITY = 6;

interface Spark {
  burst: Burst;
  at: Vector3;
  velocity: Vector3;
  age: number;
}

/** Dust, splinters and glitter. */
export class Sparks {
  #sparks: Spark[] = [];

  noteTick(world: World): void {
    const { Pushable } = world.components;
    for (const { type, subject } of world.events)
      this.#emit(world, subject, BURSTS[type], type === "landed" ? 0 : 1);
    for (const object of Pushable.entities) {
      const { pushers } = Pushable.get(object);
      if (pushers > 0 && world.tick % (12 / pushers) === 0) this.#emit(world, object, DUST, 0);
    }
  }

  /** For something that has no extent, or is no more. */
  emitAt(at: Point3, burst: Burst): void {
    for (let i = 0; i < burst.count && this.#sparks.length < MAX_SPARKS; i++) {
      const velocity = new Vector3().randomDirection().multiplyScalar(burst.speed);
      this.#sparks.push({ burst, at: new Vector3().copy(at), velocity, age: 0 });
    }
  }

  clear(): void {
    this.#sparks = [];
  }

  draw(overlays: Overlays, seconds: number): void {
    this.#sparks = this.#sparks.filter(({ age, burst }) => age < burst.life);
    for (const spark of this.#sparks) {
      const { size, color, life } = spark.burst;
      spark.age += seconds;
      spark.velocity.y -= GRAVITY * seconds;
      spark.at.addScaledVector(spark.velocity, seconds);
      const spin = spark.velocity.x * (1 + 4 * spark.age);
      const line = [0, 0, size * Math.cos(spin), size * Math.sin(spin)];
      overlays.stroke(spark.at, line, Math.min(size, 0.06), color, Math.max(0, 2 * (1 - spark.age / life)));
    }
  }

  /** From anywhere in the lowest `share` of the thing. */
  #emit(world: World, thing: number, burst: Burst | undefined, share: number): void {
    const pose = world.components.Pose.find(thing);
    const extent = world.components.Extent.find(thing);
    if (!burst || !pose || !extent || extent.halfX > 3) return;
    for (let i = 0; i < burst.count && this.#sparks.length < MAX_SPARKS; i++) {
      const velocity = new Vector3().randomDirection();
      const at = new Vector3(
        velocity.x * extent.halfX,
        Math.random() * share * extent.height + 0.05,
        velocity.z * extent.halfZ,
      ).add(pose);
      this.#sparks.push({
        burst,
        at,
        velocity: velocity.setY(Math.abs(velocity.y)).multiplyScalar(burst.speed),
        age: 0,
      });
    }
  }
}
