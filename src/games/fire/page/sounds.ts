import { cheapest, distance } from "../../../../ecs/core/math.ts";
import { toTicks } from "../../../../ecs/core/rules.ts";
import { evacuationOf } from "../../../../ecs/games/fire/evacuation.ts";
import { sprayingSide } from "../../../../ecs/games/fire/flames/extinguish.ts";
import { smokeBreathedBy } from "../../../../ecs/games/fire/smoke.ts";
import type { Cue } from "../../../audio/cues.ts";
import type { Ambience } from "../../../audio/sounds.ts";
import type { Layer } from "../../../audio/synth.ts";

const beeps = (pitches: readonly number[], gap: number, length: number, gain: number): Layer[] =>
  pitches.map((pitch, index) => ({ wave: "sine", pitch, start: index * gap, length, gain, swells: true }));

export const FIRE_CUES: Record<string, Cue> = {
  commanded: { layers: [{ wave: "saw", pitch: 190, to: 260, length: 0.22, gain: 0.3, swells: true }] },
  answered: {
    layers: [{ wave: "saw", pitch: 330, to: 440, length: 0.16, gain: 0.2, swells: true }],
    caption: "They answer",
  },
  rescued: { layers: beeps([880, 1319], 0.08, 0.2, 0.14), caption: "Someone is out" },
  scorched: {
    layers: [{ wave: "noise", pitch: 300, to: 2200, length: 0.45, gain: 0.7 }],
    caption: "Flames roar at you",
  },
  extinguished: {
    layers: [
      { wave: "noise", pitch: 4000, to: 500, length: 0.9, gain: 0.4 },
      ...beeps([523, 784], 0.12, 0.3, 0.16),
    ],
    caption: "A fire goes out",
  },
  // Three beeps and a rest, which is the standard signal to leave a building.
  alarm: { layers: beeps([740, 740, 740], 0.7, 0.4, 0.05) },
  crackle: {
    layers: [
      { wave: "noise", pitch: 160, length: 0.9, gain: 0.5, swells: true },
      { wave: "noise", pitch: 3200, length: 0.8, gain: 0.08, swells: true, tremolo: 17 },
    ],
    caption: "A fire crackles",
  },
  hiss: { layers: [{ wave: "noise", pitch: 3600, length: 0.36, gain: 0.16, swells: true }] },
  cough: {
    layers: [0, 0.22].map((start) => ({
      wave: "noise",
      pitch: 620,
      to: 260,
      start,
      length: 0.19,
      gain: 0.55,
    })),
    caption: "Coughing",
  },
};

/** Ticks between repeats. */
const EVERY = { alarm: toTicks(6), crackle: toTicks(0.55), hiss: toTicks(0.17), cough: toTicks(1.5) };

/** Ticks from a command to its answer. */
const ANSWERED_AFTER = 20;

/** Metres. */
const WITHIN_HEARING = 12;

/** Each starts on a tick of its own, since a sound is slow to start. */
const FIRST_TICK = { alarm: 3, crackle: 5, hiss: 1, cough: 7 };

export const playAmbience: Ambience = (world, player, play) => {
  const { Pose, Intent, Rescuer } = world.components;
  const { flames, crowd } = evacuationOf(world);
  const ears = Pose.get(player);
  const isDue = (cue: keyof typeof EVERY): boolean => world.tick % EVERY[cue] === FIRST_TICK[cue];
  const playNearest = (cue: string, places: readonly { x: number; z: number }[]): void => {
    const nearest = cheapest(places, (at) => distance(at, ears));
    if (nearest && distance(nearest, ears) < WITHIN_HEARING)
      play(cue, { x: nearest.x, y: 0.5, z: nearest.z });
  };
  const placesOf = (matches: (index: number) => boolean) =>
    crowd.inside(matches).map((index) => crowd.placeOf(index));
  if (isDue("alarm")) play("alarm", { ...ears, y: 3 });
  if (isDue("crackle"))
    playNearest(
      "crackle",
      flames.filter(({ strength }) => strength > 0),
    );
  if (world.tick % EVERY.cough === EVERY.cough / 2)
    playNearest(
      "cough",
      placesOf((index) => crowd.choking[index] > 0.6),
    );
  for (const each of world.players) {
    const { choking, said } = Rescuer.get(each);
    if (isDue("hiss") && sprayingSide(Intent.get(each)) !== undefined) play("hiss", Pose.get(each));
    if (isDue("cough") && choking > 0.3 && smokeBreathedBy(world, each) > 0) play("cough", Pose.get(each));
    if (said.heardBy > 0 && world.tick - said.tick === ANSWERED_AFTER)
      playNearest(
        "answered",
        placesOf((index) => crowd.answer[index] > 0),
      );
  }
};
