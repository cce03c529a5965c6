import type { Profile } from "../content/profile.ts";
import type { Point3 } from "../core/math.ts";
import { type Random, randomBetween } from "../core/random.ts";
import { SECONDS_PER_TICK, toTicks } from "../core/rules.ts";
import { type Entity, NONE } from "../core/store.ts";
import { partnerOf } from "../core/world.ts";
import { restHands } from "../space/bodies/reaching.ts";
import { goalAt } from "../space/navigation/goal.ts";
import { standingHeight } from "../space/navigation/walkable.ts";
import { isIndoors } from "../space/rooms/places.ts";
import { hasLineOfSight } from "../space/rooms/sight.ts";
import { type Agent, heldBy, nearest, openHand } from "./agent.ts";
import type { Manner } from "./brain.ts";
import { walkerOf } from "./steer.ts";
import { detourOf, isAlarmed, mattersToAgree, thingsToTakeIn } from "./task-load.ts";
import { headFor, walkTo } from "./walk.ts";

/** Mean seconds. */
const LASTS = { hesitation: 1, error: 0.8, wander: 3, standingBy: 8 } as const;

/** Seconds. Two who have agreed on a plan start it together, unless one is very slow. */
const LONGEST_AWAIT = 10;

/** Radians a second at which it looks about. */
const LOOKING = 1.5;

/** Ticks between looks for what it is searching for. */
const GLANCE = 10;

/** Something that keeps an agent from its tree for a while. */
interface Lapse {
  kind: "pause" | "look" | "takeIn" | "awaitPartner" | "standBy" | "stray" | "wander" | "search";
  until: number;
  to?: Point3;
  sought?: Entity;
}

/** The ways in which an agent with a profile plays like a person. It only ever changes the intent. */
export class Habits implements Manner {
  readonly profile: Profile;
  readonly #random: Random;
  readonly #pace: number;
  #lapses: Lapse[] = [];
  #room: Entity = NONE;
  #hasEntered = false;
  #doing = "";
  readonly #seen = new Set<Entity>();

  constructor(profile: Profile, random: Random) {
    this.profile = profile;
    this.#random = random;
    this.#pace = Math.min(
      1,
      Math.max(0.25, profile.pace + profile.paceSpread * randomBetween(random, -1, 1)),
    );
  }

  /** Ticks that a wind-up has to last before it is noticed. */
  get reactionTicks(): number {
    return toTicks(this.profile.reactionSeconds);
  }

  /** Writes this tick's intent, calling `followTree` unless its mind is elsewhere. */
  act(agent: Agent, followTree: () => void): void {
    this.#noticeRoom(agent);
    while (this.#lapses[0] && this.#isOver(agent, this.#lapses[0])) this.#lapses.shift();
    if (this.#lapses[0]) this.#indulge(agent, this.#lapses[0]);
    else {
      followTree();
      this.#noticeNewAction(agent);
      this.#chanceLapses(agent);
    }
    agent.intent.moveX *= this.#pace;
    agent.intent.moveZ *= this.#pace;
  }

  /** Lapses follow one another. Their lengths are skewed like people's: mostly near the mean, now and then long. */
  #add({ world }: Agent, kind: Lapse["kind"], meanSeconds: number, sought?: Entity): void {
    const seconds =
      kind === "search" || kind === "awaitPartner"
        ? meanSeconds
        : (-meanSeconds / 2) * Math.log((1 - this.#random()) * (1 - this.#random()));
    this.#lapses.push({
      kind,
      sought,
      until: Math.max(world.tick, this.#lapses.at(-1)?.until ?? 0) + toTicks(seconds),
    });
  }

  #noticeRoom(agent: Agent): void {
    if (agent.room !== this.#room) {
      [this.#room, this.#hasEntered, this.#lapses] = [agent.room, false, []];
      this.#seen.clear();
    }
    // A floor plan has no porch, and no things to take in.
    this.#hasEntered ||= agent.room === NONE;
    if (this.#hasEntered || !isIndoors(agent.world.components.Placement.get(agent.room), agent.pose)) return;
    this.#hasEntered = true;
    this.#doing = "";
    const { lookAroundSeconds, secondsPerThing = 0, agreeSeconds = 0 } = this.profile;
    const { chunk } = agent.world.components.Placement.get(agent.room);
    this.#add(
      agent,
      "takeIn",
      lookAroundSeconds + secondsPerThing * thingsToTakeIn(agent.world.componentSet, chunk),
    );
    const agreeing =
      agent.duty === "together" ? agreeSeconds * mattersToAgree(agent.world.componentSet, chunk) : 0;
    if (agreeing > 0) {
      this.#add(agent, "takeIn", agreeing);
      this.#add(agent, "awaitPartner", LONGEST_AWAIT);
    }
    if (agent.duty === "together" && this.#random() < this.profile.leaveToPartner)
      this.#add(agent, "standBy", LASTS.standingBy);
  }

  #noticeNewAction(agent: Agent): void {
    const { name, selectors } = agent.doing;
    if (name === this.#doing || !this.#hasEntered) return;
    this.#doing = name;
    const sought = selectors.length > 0 ? nearest(agent, selectors[0]) : NONE;
    const visible = sought !== NONE && agent.world.components.Member.get(sought).definition.look;
    if (visible && !this.#canSee(agent, sought))
      this.#add(agent, "search", this.profile.searchSeconds, sought);
    else this.#add(agent, "pause", this.profile.reactionSeconds);
    const puzzling = (this.profile.secondsPerDetourMetre ?? 0) * detourOf(agent);
    if (puzzling > 0 && !isAlarmed(agent)) this.#add(agent, "look", puzzling);
  }

  #chanceLapses(agent: Agent): void {
    const { hesitationsPerMinute, errorsPerMinute, wandersPerMinute } = this.profile;
    const happens = (perMinute: number): boolean => this.#random() < (perMinute / 60) * SECONDS_PER_TICK;
    const free =
      this.#hasEntered &&
      heldBy(agent) === NONE &&
      agent.world.components.Character.get(agent.self).ladder === NONE;
    if (happens(hesitationsPerMinute)) this.#add(agent, "pause", LASTS.hesitation);
    else if (happens(wandersPerMinute) && free) this.#add(agent, "wander", LASTS.wander);
    else if (happens(errorsPerMinute)) {
      openHand(agent);
      agent.intent.yaw += randomBetween(this.#random, -1.5, 1.5);
      this.#add(agent, free ? "stray" : "pause", LASTS.error);
    }
  }

  #isOver(agent: Agent, { kind, until, sought }: Lapse): boolean {
    const { world, room } = agent;
    if (world.tick >= until) return true;
    if (kind === "awaitPartner") {
      const { habits } = world.components.Brain.find(partnerOf(world, agent.self)) ?? {};
      return !(habits instanceof Habits) || (habits.#hasEntered && habits.#lapses[0]?.kind !== "takeIn");
    }
    if (kind === "standBy" || kind === "search") {
      if (world.components.Placement.get(room).solved) return true;
    }
    return sought !== undefined && world.tick % GLANCE === 0 && this.#canSee(agent, sought);
  }

  #canSee({ world, room, pose }: Agent, thing: Entity): boolean {
    const at = world.components.Pose.find(thing);
    if (!at || hasLineOfSight(world, room, pose, at)) this.#seen.add(thing);
    return this.#seen.has(thing);
  }

  #indulge(agent: Agent, lapse: Lapse): void {
    if (heldBy(agent) === NONE) restHands(agent.intent);
    if (lapse.kind === "look" || lapse.kind === "takeIn")
      agent.intent.yaw += LOOKING * SECONDS_PER_TICK * Math.cos(agent.world.tick / 30);
    if (lapse.kind === "stray") headFor(agent, agent.intent.yaw);
    if (lapse.kind !== "wander" && lapse.kind !== "search") return;
    lapse.to ??= this.#somewhere(agent);
    if (lapse.to && walkTo(agent, goalAt(lapse.to, 1))) lapse.to = undefined;
  }

  /** A place on its own level, if the one that it picks at random is such a place. */
  #somewhere(agent: Agent): Point3 | undefined {
    if (agent.room === NONE) return undefined;
    const { chunk, x, z } = agent.world.components.Placement.get(agent.room);
    const place = {
      x: x + randomBetween(this.#random, 1, chunk.tiles.columns - 2),
      z: z + randomBetween(this.#random, 1, chunk.tiles.rows - 2),
    };
    const y = standingHeight(walkerOf(agent), place.x, place.z);
    return Math.abs(y - agent.pose.y) < 1 ? { ...place, y } : undefined;
  }
}
