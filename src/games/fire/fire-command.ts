import { existsSync } from "node:fs";
import { addEntity, createWorld } from "bitecs";
import { Command, InvalidArgumentError } from "commander";
import type { ContentKind } from "../../../ecs/content/content.ts";
import { refuseIfLeftOut } from "../../../ecs/content/left-out.ts";
import { InputError, type SourceFile, unknownName } from "../../../ecs/content/problems.ts";
import type { Building } from "../../../ecs/games/fire/buildings/building.ts";
import {
  DEFAULT_GROUP_SIZE,
  type Group,
  type PlacedFire,
} from "../../../ecs/games/fire/buildings/building-file.ts";
import { BUILDING_LIMITS, FIRE_RADIUS, MOST_FIRES } from "../../../ecs/games/fire/buildings/limits.ts";
import { readBuilding } from "../../../ecs/games/fire/buildings/read-building.ts";
import type { Place } from "../../../ecs/games/fire/buildings/wkt.ts";
import { FIRE_RULES, type FireContent, isMeantFor } from "../../../ecs/games/fire/content.ts";
import { describeCutOff } from "../../../ecs/games/fire/level.ts";
import type { Drill, DrillProblem, DrillRequest } from "../../../ecs/games/fire/synthesis/synthesize.ts";
import { poseProblem, presetSettings } from "../../../ecs/games/fire/synthesis/synthesize.ts";
import {
  createDrillComponents,
  synthesizeDrill,
} from "../../../ecs/games/fire/synthesis/synthesize-drill.ts";
import { DEFAULT_WEIGHTS, type Figures, TERMS } from "../../../ecs/games/fire/synthesis/targets.ts";
import { fraction, numberBetween } from "../../cli/number-flags.ts";
import { wholeNumber } from "../../cli/options.ts";
import {
  addSynthesisOptions,
  type SynthesisFlags,
  type Synthesizer,
  writeLevels,
} from "../../cli/synthesizing.ts";
import { builtInSource } from "../../node/built-in-content.ts";
import { readSourceFile } from "../../node/files.ts";
import { loadGameContent } from "../../node/load-content.ts";
import { formatTable, note } from "../../node/output.ts";
import { drawDrill } from "./drill-picture.tsx";

interface Flags extends Partial<Figures>, SynthesisFlags<Figures> {
  preset: string;
  building?: string;
  exit?: Place[];
  group?: Group[];
  pin?: Omit<PlacedFire, "smoke">[];
}

export function fireCommand(): Command {
  const command = new Command("fire")
    .option("--preset <name>", "low, medium or high. Other flags override it", "medium")
    .option(
      "--building <name|file>",
      "a building's id, or a file: JSON, WKT or the rows of a map (default: school)",
    )
    .option("--exit <x,y>", "an exit, in place of the building's own (repeatable)", exitList)
    .option(
      "--group <x,y[,count]>",
      "a group of occupants, in place of the building's own (repeatable)",
      groupList,
    )
    .option("--length <m>", "target length of all the groups' routes together", numberBetween(0, 100_000))
    .option("--turns <n>", "target number of turns in them", wholeNumber(0, 10_000))
    .option(
      "--fires <n>",
      "target number of fires on them, which must be put out",
      wholeNumber(0, MOST_FIRES),
    )
    .option("--smoke <share>", "target share of the floor in smoke, 0 to 1", fraction)
    .option("--pin <x,y[,radius]>", "a fire that stays where it is (repeatable)", pinList);
  return addSynthesisOptions(command, DEFAULT_WEIGHTS, "length=1,turns=0.4").action((flags: Flags) =>
    writeLevels(flags, () => prepare(flags)),
  );
}

function prepare(flags: Flags): Synthesizer<Drill> {
  const problem = readProblem(loadGameContent(builtInSource(FIRE_RULES), flags.content), flags);
  if (problem.site.building.file.fires)
    note("warning: the fires that the building's file draws are left out. To keep one, give it as --pin.");
  const cutOff = describeCutOff(problem.site);
  if (cutOff) note(`warning: the drill cannot be played: ${cutOff}`);
  const weights = { ...DEFAULT_WEIGHTS, ...flags.weights };
  return {
    make: (seed) => runSynthesizer({ ...problem, weights, strategy: flags.strategy, seed }),
    essenceOf: ({ fires }) => fires,
    draw: (drill) => drawDrill(problem.site, drill),
    format: (drill) => formatDrill(problem.site.building, drill),
  };
}

function readProblem(content: FireContent, flags: Flags): DrillProblem {
  const preset = find(content, "presets", "preset", flags.preset);
  const name = flags.building ?? preset.building;
  const isFile = !content.buildings.has(name.toLowerCase()) && (existsSync(name) || /[./\\]/.test(name));
  const installed = isFile ? undefined : find(content, "buildings", "building or file", name);
  const source = installed && content.sources.get(installed);
  const overrides = { ...(flags.exit && { exits: flags.exit }), ...(flags.group && { groups: flags.group }) };
  const isAsInstalled = installed !== undefined && Object.keys(overrides).length === 0;
  const building = isAsInstalled
    ? installed
    : readBuilding((source as SourceFile) ?? readSourceFile(name), overrides);
  const isBuiltIn = isAsInstalled && !source?.modded;
  const settings = presetSettings(preset, isAsInstalled && isMeantFor(content, preset, building), flags);
  return poseProblem(building, { ...settings, isBuiltIn, pinned: flags.pin });
}

function find<Kind extends ContentKind & ("presets" | "buildings")>(
  content: FireContent,
  kind: Kind,
  noun: string,
  name: string,
): NonNullable<ReturnType<FireContent[Kind]["get"]>> {
  const id = name.toLowerCase();
  refuseIfLeftOut(content, kind, id);
  const found = content[kind].get(id) as ReturnType<FireContent[Kind]["get"]>;
  if (!found) throw new InputError(unknownName(noun, name, content[kind].keys()));
  return found;
}

function runSynthesizer(request: DrillRequest): Drill {
  const bare = createWorld();
  const world = Object.assign(bare, { components: createDrillComponents(bare) });
  const { DrillRequest, Drill } = world.components;
  DrillRequest.add(addEntity(world), request);
  synthesizeDrill(world);
  return Drill.get(Drill.entities[0]);
}

function formatDrill({ file }: Building, { seed, fires, targets, measured, cost }: Drill): string {
  const people = file.groups.reduce((sum, { count }) => sum + count, 0);
  const digits = { length: 1, turns: 0, fires: 0, smoke: 2 };
  const names = {
    length: "length of the routes, m",
    turns: "turns",
    fires: "fires on the routes",
    smoke: "share in smoke",
  };
  const table = formatTable([
    ["", "target", "measured", "cost"],
    ...TERMS.map((term) => [
      names[term],
      targets[term].toFixed(digits[term]),
      measured[term].toFixed(digits[term]),
      cost[term].toFixed(4),
    ]),
    ["weighted total", "", "", cost.total.toFixed(4)],
  ]);
  return `Seed ${seed} in ${file.id}: fires ${fires.length}, groups ${file.groups.length}, people ${people}, exits ${file.exits.length}\n${table}`;
}

/** Two numbers, and perhaps a third. Semicolons between them allow decimal commas. */
function readNumbers(text: string, most: number, example: string): [Place, number | undefined] {
  const parts = text.includes(";") ? text.replaceAll(",", ".").split(";") : text.split(",");
  const numbers = parts.map((part) => (/\d/.test(part) ? Number(part) : Number.NaN));
  if (numbers.length < 2 || numbers.length > most || !numbers.every(Number.isFinite))
    throw new InvalidArgumentError(`Give it in metres, such as ${example}.`);
  return [[numbers[0], numbers[1]], numbers[2]];
}

function exitList(text: string, earlier: Place[] = []): Place[] {
  return [...earlier, readNumbers(text, 2, "12.5,0")[0]];
}

function groupList(text: string, earlier: Group[] = []): Group[] {
  const [at, count = DEFAULT_GROUP_SIZE] = readNumbers(text, 3, "12.5,4, or 12.5,4,20 for twenty people");
  if (!Number.isInteger(count) || count < 1 || count > BUILDING_LIMITS.peopleInGroup)
    throw new InvalidArgumentError(`Give a group from 1 to ${BUILDING_LIMITS.peopleInGroup} people.`);
  return [...earlier, { at, count }];
}

function pinList(text: string, earlier: NonNullable<Flags["pin"]> = []): NonNullable<Flags["pin"]> {
  const [at, radius = 1] = readNumbers(text, 3, "12.5,4, or 12.5,4,1.5 with a radius");
  if (radius < FIRE_RADIUS.least || radius > FIRE_RADIUS.most || earlier.length >= MOST_FIRES)
    throw new InvalidArgumentError(
      `Give up to ${MOST_FIRES} fires, each with a radius from ${FIRE_RADIUS.least} to ${FIRE_RADIUS.most} m.`,
    );
  return [...earlier, { at, radius }];
}
