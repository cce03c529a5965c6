import { toTicks } from "../../../../ecs/core/rules.ts";
import { playAreaOf } from "../../../../ecs/games/fit/play-area.ts";
import { middleOf } from "../../../../ecs/games/fit/robots/robots.ts";
import { clearanceOfPlayer } from "../../../../ecs/games/fit/rounds.ts";
import { treasuresOf } from "../../../../ecs/games/fit/treasure/gather-treasure.ts";
import { type Cue, chime, knock } from "../../../audio/cues.ts";
import type { Ambience } from "../../../audio/sounds.ts";

export const FIT_CUES: Record<string, Cue> = {
  appeared: { layers: chime([659, 880, 1319, 1760], 0.09, 0.2), caption: "The key appears" },
  unlocked: {
    layers: [
      ...knock(300, 0.5),
      ...knock(200, 0.5, 0.12),
      { wave: "saw", pitch: 180, to: 320, start: 0.2, length: 0.5, gain: 0.15, tremolo: 30 },
    ],
    caption: "The chest creaks open",
  },
  twinkle: { layers: chime([2093, 2637], 0.07, 0.05), caption: "Treasure twinkles" },
  fired: { layers: [{ wave: "saw", pitch: 1800, to: 250, length: 0.16, gain: 0.22 }] },
  hit: { layers: [...knock(700, 0.4), { wave: "sine", pitch: 500, to: 1300, length: 0.25, gain: 0.2 }] },
  destroyed: {
    layers: [
      { wave: "noise", pitch: 2500, to: 150, length: 0.7, gain: 0.6 },
      { wave: "saw", pitch: 600, to: 50, length: 0.6, gain: 0.25 },
    ],
    caption: "A robot bursts",
  },
  woundUp: {
    layers: [{ wave: "saw", pitch: 200, to: 900, length: 1.2, gain: 0.25, swells: true, tremolo: 14 }],
    caption: "A robot charges a bolt",
  },
  zapped: {
    layers: [{ wave: "saw", pitch: 90, length: 0.4, gain: 0.5, tremolo: 45 }],
    caption: "You are zapped",
  },
  whirr: {
    layers: [{ wave: "sine", pitch: 240, to: 280, length: 0.9, gain: 0.1, swells: true, tremolo: 9 }],
    caption: "A robot whirrs",
  },
  grown: {
    layers: [{ wave: "noise", pitch: 120, to: 700, length: 1, gain: 0.5, swells: true }],
    caption: "A new layout grows",
  },
  tooNear: {
    layers: [0, 0.12].map((start) => ({
      wave: "sine",
      pitch: 990,
      start,
      length: 0.09,
      gain: 0.35,
      swells: true,
    })),
    caption: "Too near something real",
  },
};

/** Ticks between repeats. Each starts on a tick of its own, since a sound is slow to start. */
const EVERY = { tooNear: toTicks(0.5), thing: toTicks(1), weather: toTicks(4) };

/** What is left to find can be heard, one thing at a time, so that nobody has to search by walking into corners. */
export const playAmbience: Ambience = (world, player, play) => {
  const { Pose, Robot } = world.components;
  const { level, site } = playAreaOf(world);
  const { tick } = world;
  const { x, z } = Pose.get(player);
  const turn = Math.floor(tick / EVERY.thing);
  if (tick % EVERY.tooNear === 1 && clearanceOfPlayer(world) < site.survey.margin)
    play("tooNear", { x, y: 1.5, z });
  if (tick % EVERY.weather === 3) play(level.play === "robots" ? "rumble" : "wind", { x, y: 4, z });
  if (tick % EVERY.weather === 130 && level.play === "treasure")
    play("bird", { x: x + 6 * Math.sin(tick), y: 4, z: z + 6 * Math.cos(tick) });
  if (tick % EVERY.thing !== 7) return;
  const robots = Robot.entities;
  if (robots.length > 0) play("whirr", middleOf(world, robots[turn % robots.length]));
  const things = [...treasuresOf(world, "piece", "out"), ...treasuresOf(world, "key", "out")];
  if (things.length > 0 && turn % 3 === 2)
    play("twinkle", Pose.get(things[Math.floor(turn / 3) % things.length]));
};
