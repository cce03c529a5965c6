import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { HEADLESS } from "../../vitest.config.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** By name and not by pattern, so that a file is in only because someone chose it. */
const QUICK = [
  "analysis/calibration",
  "analysis/conditions",
  "analysis/statistics",
  "content/encodings",
  "content/stored-formats",
  "docs/links",
  "docs/mechanics-for-two",
  "docs/reference",
  "ecs/architecture",
  "ecs/checkpoints",
  "ecs/cooking",
  "ecs/crossings",
  "ecs/enemies",
  "ecs/handles",
  "ecs/hazards",
  "ecs/mechanics-for-two",
  "ecs/movement",
  "ecs/objects",
  "ecs/platforms",
  "ecs/relations",
  "ecs/secrets",
  "ecs/throwing",
  "ecs/together-only",
  "ecs/track",
  "ecs/trails",
  "ecs/weighing",
  "fire/buildings",
  "fire/devices",
  "fire/routes",
  "game/flat-player",
  "game/places",
  "game/guides",
  "game/results",
  "game/screen-devices",
  "game/room-views",
  "game/sounds",
  "game/vr-mechanics",
  "game/vr-session",
  "games/sessions",
  "generation/kitchen-fitness",
  "generation/metrics",
  "net/consent",
  "synthesis/cost",
  "synthesis/files",
  "synthesis/system",
].map((name) => `test/${name}.test.ts`);

const missing = QUICK.filter((path) => !existsSync(join(ROOT, path)));
if (missing.length > 0) throw new Error(`The quick set names files that do not exist: ${missing.join(", ")}`);

export default defineConfig({
  root: ROOT,
  test: { ...HEADLESS, include: QUICK, setupFiles: [...HEADLESS.setupFiles, "test/quick/budget.ts"] },
});
