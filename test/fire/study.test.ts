import { expect, test } from "vitest";
import { loadContent } from "../../ecs/content/load-content.ts";
import { fire } from "../../ecs/games/fire/fire.ts";
import { levelOf, readPreset } from "../../ecs/games/fire/open-drill.ts";
import { parseRecording } from "../../ecs/measurement/recording.ts";
import { gatherRuns } from "../../src/analysis/observations.ts";
import { packJob, runJob } from "../../src/games/fire/drill-job.ts";
import { fireReport } from "../../src/games/fire/report.ts";
import { Hosting } from "../../src/session/hosting.ts";
import { LevelStock } from "../../src/session/level-stock.ts";
import { builtInText, document } from "../support/mods.ts";
import { partyFor, scriptedPlayer } from "../support/simulated-link.ts";
import { content as builtIn } from "./scene.ts";

const { format, id, ...sample } = JSON.parse(builtInText("content/fire/studies/fire-drills.json"));
const OFFICE = ["###########X#", "#..G..#.....#", "###D###..T..#", "X.P.......G.#", "#############"];
const mod = (kind, id, fields) => ({ kind, path: `${id}.json`, text: document(id, fields), modded: true });
const content = loadContent(fire, [
  ...builtIn.files,
  mod("buildings", "office", { map: OFFICE }),
  mod("presets", "small", {
    title: "Small",
    building: "office",
    length: 15,
    turns: 6,
    fires: 1,
    smoke: 0.5,
    difficulty: 0.5,
  }),
  mod("studies", "short", { ...sample, conditions: [{ id: "only", preset: "small", seed: 7 }] }),
]);
const library = { content, measured: [] };

/** As the page's worker does it. `made` lists what it has given. */
function stockFor(hosting) {
  const made = [];
  hosting.stock = new LevelStock(async (from, preset, seed) => {
    const { building, settings } = readPreset(from, preset);
    if (building.id === "school") throw new Error("This one fails");
    made.push(levelOf(preset, runJob(structuredClone(packJob(building, settings, seed)))));
    return made.at(-1);
  });
  return made;
}

test("a study takes a pair from consent, through the warm-up and a drill that was made ahead, to a report", async () => {
  const hosting = Hosting.ofStudy(library, { id: "short", pair: 1 });
  const { host, recorder } = hosting;
  const made = stockFor(hosting);
  const table = partyFor(content, host.level);
  table.ends[1].close();
  table.host = host;
  table.dial();
  const reach = async (kind) => {
    const isThere = () => {
      hosting.noteTick([]);
      // Both press Start, and then leave their seats to the AI.
      const isStarting = host.world.tick === 0;
      table.players = [{ paused: false }, isStarting ? scriptedPlayer() : undefined];
      return table.guest.study?.kind === kind;
    };
    for (let second = 0; second < 300 && !table.run(1, isThere); second++) await Promise.resolve();
    expect(table.guest.study.kind).toBe(kind);
  };
  const answer = (scores) =>
    [host, table.guest].map((session, seat) => session.respond(session.study.step, scores[seat]));

  await reach("consent");
  answer([[], []]);
  await reach("practice");
  expect(host.level.building).toBe("warm-up");
  await reach("level");
  expect(host.level).toBe(made[0]);
  expect(host.level).toEqual(fire.levels.open(content, { preset: "small", seed: 7 }, { measured: [] }).level);
  await reach("survey");
  const { recording } = recorder;
  answer([
    [7, 7, 7, 4, 4, 4, 1, 2, 3],
    [5, 5, 5, 4, 4, 4, 1, 1, 1],
  ]);
  await reach("done");

  const stored = parseRecording(fire, { path: "run.json", text: JSON.stringify(recording) });
  const [{ condition, completed, figures }] = gatherRuns(fireReport, [
    { file: "run.json", recording: stored },
  ]).runs;
  expect({ condition, completed, ...figures }).toMatchObject({
    condition: "only",
    completed: true,
    rescued: 10,
    "score:mutual-awareness": 6,
    "score:mutual-assistance": 4,
    "score:dependent-actions": 1.5,
  });
});

test("a new drill comes from stock, once, and from the synthesizer when there is none", async () => {
  const hosting = Hosting.open(library, { rooms: ["warm-up"], seed: 1 });
  const made = stockFor(hosting);
  for (let tick = 0; tick < 30 * 60; tick++) {
    hosting.host.tick({ paused: false });
    hosting.noteTick([]);
    await Promise.resolve();
  }
  expect(made).toHaveLength(1);
  hosting.host.playAgain({ preset: "small" });
  expect(hosting.host.level).toBe(made[0]);
  hosting.host.playAgain({ preset: "small", seed: 7 });
  expect([hosting.host.level.seed, made.length]).toEqual([7, 1]);
});
