import { join } from "node:path";
import { Command, InvalidArgumentError } from "commander";
import { refuseIfLeftOut } from "../../../ecs/content/left-out.ts";
import { InputError, unknownName } from "../../../ecs/content/problems.ts";
import type { Study } from "../../../ecs/content/study.ts";
import { mixSeed } from "../../../ecs/core/random.ts";
import type { GameContent } from "../../../ecs/definitions/game.ts";
import { peopleIn } from "../../../ecs/definitions/game.ts";
import { simulateLevel } from "../../../ecs/measurement/simulate-level.ts";
import { freeWorld, loadPhysics } from "../../../ecs/space/physics/physics.ts";
import { inviteHash, newInviteCode } from "../../net/invite-code.ts";
import { checkWritable, writeOutputFile } from "../../node/files.ts";
import { loadGameContent } from "../../node/load-content.ts";
import { EXIT, formatTable, note, print, printJson } from "../../node/output.ts";
import { findProfile, simulatedHeader } from "../../node/profiles.ts";
import { DEFAULT_PORT } from "../../server/listen.ts";
import { MAX_PAIRS, planFor, studyQuery } from "../../study/plan.ts";
import { studyRecord } from "../../study/study-record.ts";
import { type GameTools, gameOption, type ToolsEntry } from "../game-tools.ts";
import { moddedFirst } from "../modded-game.ts";
import { contentOption, forceOption, jsonOption, profileOption, wholeNumber } from "../options.ts";

interface Options {
  pairs: number;
  first: number;
  url: string;
  simulate?: string;
  profile: string;
  game: string;
  content?: string[];
  force?: boolean;
  json?: boolean;
}

export function studyCommand(games: readonly ToolsEntry[]): Command {
  return new Command("study")
    .argument(
      "<id>",
      'a file in a mod\'s studies folder, or the built-in "replication", "fire-drills", "real-rooms" or "racket-drills"',
    )
    .option("--pairs <n>", "how many", wholeNumber(1, MAX_PAIRS), 6)
    .option("--first <n>", "the first pair's number", wholeNumber(1, MAX_PAIRS), 1)
    .option(
      "--url <address>",
      "where players reach the game",
      pageAddress,
      `http://localhost:${DEFAULT_PORT}/`,
    )
    .option("--simulate <dir>", "write agents' recordings there, labelled as simulated, in place of links")
    .addOption(profileOption().default("human"))
    .addOption(forceOption())
    .addOption(contentOption())
    .addOption(gameOption(games, "the game that the mods are for"))
    .addOption(jsonOption())
    .action((operand, options) => run(games, operand, options));
}

function pageAddress(text: string): string {
  if (!URL.canParse(text) || !/^https?:/i.test(text))
    throw new InvalidArgumentError("Give an address that starts with http:// or https://.");
  const { origin, pathname } = new URL(text);
  return origin + pathname;
}

/** The game that has this study, or else the first. */
async function findOwner(
  [first, ...others]: readonly ToolsEntry[],
  id: string,
  mods?: readonly string[],
): Promise<{ tools: GameTools; content: GameContent }> {
  const tools = await first.load();
  const content = loadGameContent(tools, mods);
  const owner = content.studies.has(id) || others.length === 0 ? undefined : await findOwner(others, id);
  return owner?.content.studies.has(id) ? owner : { tools, content };
}

async function run(games: readonly ToolsEntry[], id: string, options: Options): Promise<void> {
  const { tools, content } = await findOwner(await moddedFirst(games, options), id, options.content);
  refuseIfLeftOut(content, "studies", id);
  const study = content.studies.get(id);
  if (!study)
    throw new InputError(
      `${unknownName("study", id, content.studies.keys())} A mod's studies need --content.`,
    );
  const numbers = Array.from({ length: options.pairs }, (_, index) => options.first + index);
  if (options.simulate) return simulatePairs(tools, content, study, numbers, options.simulate, options);
  const pairs = numbers.map((pair) => ({
    pair,
    order: planFor(study, pair).map(({ condition }) => condition),
    link: options.url + studyQuery(content.game.id, id, pair) + inviteHash(newInviteCode()),
  }));
  if (options.json) printJson({ pairs });
  else
    print(
      formatTable([
        ["pair", "order", "link"],
        ...pairs.map(({ pair, order, link }) => [`${pair}`, order.join(", "), link]),
      ]),
    );
}

async function simulatePairs(
  tools: GameTools,
  content: GameContent,
  study: Study,
  pairs: number[],
  folder: string,
  options: Options,
): Promise<void> {
  const profile = findProfile(content, options.profile);
  const plans = pairs.flatMap((pair) =>
    planFor(study, pair).map((level, index) => ({
      pair,
      level,
      position: index + 1,
      path: join(folder, `simulated-${study.id}-${pair}-${level.condition}.json`),
    })),
  );
  for (const { path } of plans) checkWritable(path, options.force);
  const [measured = []] = await Promise.all([tools.figures?.measure(content, {}), loadPhysics()]);
  const { levels } = content.game;
  for (const { pair, level: planned, position, path } of plans) {
    const { level, world } = levels.open(content, planned, { measured });
    freeWorld(world);
    const header = simulatedHeader(
      levels.forRecording?.(content, level, measured, planned.rooms !== undefined) ?? level,
      profile,
      studyRecord(study, pair, position, planned, peopleIn(content.game)),
    );
    // Seeded by the pair, so that pairs who share a level still play it differently.
    const seeded = { ...level, seed: mixSeed(level.seed, pair) };
    const { result, recording } = simulateLevel(content, { level: seeded, profile, header });
    writeOutputFile(path, `${JSON.stringify(recording)}\n`, options.force);
    note(`Wrote ${path}${result.completed ? "" : ", which the agents did not finish"}`);
    if (!result.completed) process.exitCode = EXIT.failedCheck;
  }
  if (options.json) printJson({ recordings: plans.map(({ path }) => path) });
}
