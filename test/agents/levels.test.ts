import { mean } from "simple-statistics";
import { expect, test } from "vitest";
import { toCandidates } from "../../ecs/measurement/degrees.ts";
import { playOut } from "../../ecs/measurement/play-out.ts";
import { seatAgent } from "../../ecs/seats.ts";
import { startLevel } from "../../ecs/start-level.ts";
import { requestFromPreset } from "../../ecs/synthesis/request.ts";
import { freeWorld } from "../../ecs/world.ts";
import { shippedDegrees } from "../../src/node/measured-degrees.ts";
import { content } from "../support/play.ts";

test.each(["low", "medium", "high"])(
  "agents finish 20 of 20 %s levels, each within 0.05 of its target",
  (id) => {
    const preset = content.presets.get(id);
    const candidates = toCandidates(shippedDegrees(content));
    for (let seed = 1; seed <= 20; seed++) {
      const world = startLevel(content, requestFromPreset(preset, content.curves, candidates, seed), seed);
      seatAgent(world, 0, "together");
      seatAgent(world, 1, "together");
      const { stuck, rooms } = playOut(world);
      freeWorld(world);
      expect(stuck).toBeUndefined();
      expect(rooms).toHaveLength(10);
      expect(
        Math.abs(mean(rooms.map(({ degree }) => degree)) - preset.mean),
        `seed ${seed}`,
      ).toBeLessThanOrEqual(0.05);
    }
  },
);
