import { EXIT_NAME, PLAYER_SELECTOR } from "../../../../../ecs/content/chunk-schema.ts";
import type { Condition } from "../../../../../ecs/content/fields.ts";
import { cheapest, distance } from "../../../../../ecs/core/math.ts";
import type { Entity } from "../../../../../ecs/core/store.ts";
import type { World } from "../../../../../ecs/core/world.ts";
import { demandFor } from "../../../../../ecs/mechanics/cooking/receivers.ts";
import { holds, select } from "../../../../../ecs/space/rooms/select.ts";
import { controlsOf, isBridge, isSecret } from "./circuits.ts";
import { findRoute, keyOf, tileAt, tilesUnder } from "./floor-route.ts";

/** In tiles of detour that a player would make to avoid one of each. */
const TOLL = { impassable: 200, shut: 6, metreUp: 30 };

/** Metres that can be walked up. */
const STAIR = 0.4;

/** The thing that a stuck player had best go to: what the exit is waiting for, or what opens the way to that. */
export function nextStep(world: World, player: Entity): Entity | undefined {
  return new Search(world, player).find();
}

class Search {
  readonly #world: World;
  readonly #player: Entity;
  readonly #room: Entity;
  /** Things whose controls have been looked into, since those may lead round in a circle. */
  readonly #traced = new Set<Entity>();

  constructor(world: World, player: Entity) {
    this.#world = world;
    this.#player = player;
    this.#room = world.components.Character.get(player).room;
  }

  find(): Entity | undefined {
    const { Placement, Member, Room, Shield, Grabbable } = this.#world.components;
    const { chunk, solved } = Placement.get(this.#room);
    const [exit] = this.#select(EXIT_NAME);
    // Or the marker would lead into the darts.
    const shields = Room.get(this.#room).members.filter((member) => Shield.has(member));
    if (!solved && shields.length > 0 && shields.every((each) => Grabbable.find(each)?.kept === "loose"))
      return this.#nearest(shields);
    let step = solved ? exit : this.#nearest(this.#tasksFor(exit));
    while (step !== undefined) {
      const [obstacle] = this.#obstaclesBefore(step);
      const control = obstacle === undefined ? undefined : this.#nearest(this.#tasksFor(obstacle));
      if (control === undefined) break;
      step = control;
    }
    return step === undefined || isSecret(chunk, Member.get(step).definition) ? undefined : step;
  }

  #select(selector: string): readonly Entity[] {
    return select(this.#world, this.#room, selector);
  }

  /** Of those with the least in the way. */
  #nearest(things: readonly Entity[]): Entity | undefined {
    const { Pose } = this.#world.components;
    const metresTo = (thing: Entity): number => distance(Pose.get(this.#player), Pose.get(thing));
    const few = [...things].sort((a, b) => metresTo(a) - metresTo(b)).slice(0, 4);
    return cheapest(
      few,
      (thing) => metresTo(thing) + TOLL.impassable * this.#obstaclesBefore(thing, true).length,
    );
  }

  /** The sources that keep a condition from being as it is wanted. */
  #unmet(condition: Condition, wanted = true): Entity[] {
    const { Signal } = this.#world.components;
    if (typeof condition === "string") {
      const sources = this.#select(condition);
      const wrong = sources.filter((source) => (Signal.find(source)?.on ?? false) !== wanted);
      return wanted || wrong.length === sources.length ? wrong : [];
    }
    if (holds(this.#world, this.#room, condition) === wanted) return [];
    if ("not" in condition) return this.#unmet(condition.not, !wanted);
    return ("all" in condition ? condition.all : condition.any).flatMap((part) => this.#unmet(part, wanted));
  }

  #unmetControlsOf(thing: Entity, wanted = true): Entity[] {
    const { definition } = this.#world.components.Member.get(thing);
    return controlsOf(this.#world.componentSet, definition).flatMap((each) =>
      this.#unmet(each, wanted !== isBridge(definition)),
    );
  }

  /** Where to go to turn a thing on, or off. */
  #tasksFor(thing: Entity, wanted = true): Entity[] {
    if (this.#traced.has(thing)) return [];
    this.#traced.add(thing);
    const { Member, Signal } = this.#world.components;
    const { definition, traits } = Member.get(thing);
    const controls = this.#unmetControlsOf(thing, wanted);
    if (controls.length > 0)
      return controls.flatMap((control) => this.#tasksFor(control, !Signal.find(control)?.on));
    if (definition.relay || traits.barrier) return [];
    const accepts = this.#world.componentSet.selectorIn(definition, "accepts") ?? PLAYER_SELECTOR;
    return !wanted || accepts === PLAYER_SELECTOR ? [thing] : this.#tasksToBring(accepts, thing);
  }

  /** The receiver once the player has something for it, and until then wherever that is to be had. */
  #tasksToBring(selector: string, receiver: Entity): Entity[] {
    const { Room, Member, Holding, Grabbable, Dispenser, Pot, Signal } = this.#world.components;
    const { members } = Room.get(this.#room);
    const items = this.#select(selector);
    const held = Holding.targetOf(this.#player);
    if (items.includes(held)) return [receiver];
    const pots = members.filter(
      (member) => Pot.has(member) && this.#select(Pot.get(member).makes).includes(items[0]),
    );
    const wanting = Member.has(held) ? pots.filter((pot) => demandFor(this.#world, pot, held) > 0) : [];
    if (wanting.length > 0) return wanting;
    const lying = items.filter(
      (item) => Member.get(item).traits.heavy || ["loose", "worn"].includes(Grabbable.find(item)?.kept ?? ""),
    );
    if (lying.length > 0) return lying;
    const fullest = cheapest(pots, (pot) => -Signal.get(pot).count);
    const isFull = fullest !== undefined && Signal.get(fullest).count >= Signal.get(fullest).needed;
    const needed =
      fullest === undefined ? items : this.#select(Pot.get(fullest)[isFull ? "servedIn" : "takes"]);
    const dispensers = members.filter(
      (member) => Dispenser.has(member) && needed.includes(this.#select(Dispenser.get(member).gives)[0]),
    );
    return dispensers.length > 0 ? dispensers : [receiver];
  }

  /** The shut gates, idle lifts, trails and missing bridges on the way to a thing, the first first. */
  #obstaclesBefore(goal: Entity, evenIfTraced = false): Entity[] {
    const { Placement, Room, Member, Pose, Socket, Signal, Trail } = this.#world.components;
    const { chunk, x, z } = Placement.get(this.#room);
    const { tiles } = chunk;
    const crossings = new Set<number>();
    const obstacles = new Map<number, Entity>();
    for (const member of Room.get(this.#room).members) {
      const { definition, traits } = Member.get(member);
      const isOpenWhenOn = Socket.has(member) || Trail.has(member);
      if (member === goal || !(traits.barrier || traits.platform || isOpenWhenOn)) continue;
      const isShut = isOpenWhenOn ? !Signal.get(member).on : this.#unmetControlsOf(member).length > 0;
      for (const tile of tilesUnder(tiles, definition)) {
        crossings.add(keyOf(tiles, tile));
        if (isShut) obstacles.set(keyOf(tiles, tile), member);
      }
    }
    const [from, to] = [this.#player, goal].map((end) =>
      tileAt(tiles, Pose.get(end).x - x, Pose.get(end).z - z),
    );
    const route = findRoute(tiles, from, to, (here, next) => {
      // A trail is the way that is meant, so no way round it is looked for.
      const obstacle = obstacles.get(keyOf(tiles, next));
      if (crossings.has(keyOf(tiles, next)))
        return obstacle === undefined || Trail.has(obstacle) ? 0 : TOLL.shut;
      if (!tiles.isFloor(...next)) return TOLL.impassable;
      const isOnFoot = tiles.isFloor(...here) && !crossings.has(keyOf(tiles, here));
      const rise = isOnFoot ? tiles.heightAt(...next) - tiles.heightAt(...here) : 0;
      return rise > STAIR ? TOLL.metreUp * rise : 0;
    });
    const met = new Set(route.flatMap((tile) => obstacles.get(keyOf(tiles, tile)) ?? []));
    return [...met].filter((obstacle) => evenIfTraced || !this.#traced.has(obstacle));
  }
}
