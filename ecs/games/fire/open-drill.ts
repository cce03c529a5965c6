import { addEntity } from "bitecs";
import type { Content } from "../../content/content.ts";
import { findContent } from "../../content/left-out.ts";
import { InputError } from "../../content/problems.ts";
import { type Pose, yawTowards } from "../../core/math.ts";
import { createRandom } from "../../core/random.ts";
import { NONE } from "../../core/store.ts";
import type { World } from "../../core/world.ts";
import { createWorld } from "../../definitions/create-world.ts";
import type { GameContent, OpenedLevel, OpenOptions, PlayedLevel } from "../../definitions/game.ts";
import { addPlayer } from "../../space/bodies/characters.ts";
import { freeWorld } from "../../space/physics/physics.ts";
import { FloorPlan } from "../../space/plans/floor-plan.ts";
import type { Building } from "./buildings/building.ts";
import { isMeantFor } from "./content.ts";
import { gatherCrowd } from "./crowd/gather-crowd.ts";
import { mindsOf } from "./crowd/run-occupants.ts";
import { Ways } from "./crowd/ways.ts";
import { type FireLevel, findBuilding, siteOf, stagesOf, surveyLevel } from "./level.ts";
import { layOutSmoke } from "./smoke.ts";
import type { Drill, DrillSettings } from "./synthesis/synthesize.ts";
import { poseProblem, presetSettings } from "./synthesis/synthesize.ts";
import { synthesizeDrill } from "./synthesis/synthesize-drill.ts";
import { DEFAULT_WEIGHTS, type DrillPreset } from "./synthesis/targets.ts";
import { createTally } from "./tally.ts";

/** A choice is a whole drill, the id of a building whose file draws one, or a preset to synthesize one from. */
export function openDrill(
  content: GameContent,
  choice: PlayedLevel | FireLevel,
  { stage = 0 }: OpenOptions,
): OpenedLevel<FireLevel> {
  const opened = inNewWorld(content, choice.seed, (world) => {
    if (!("fires" in choice) && !choice.rooms) return synthesizeLevel(world, choice);
    return addFires(world, "fires" in choice ? choice : drawnLevel(content, choice));
  });
  opened.world.stage = stage;
  mindsOf(opened.world);
  return opened;
}

export function buildDrill(content: GameContent, level: FireLevel): World {
  return inNewWorld(content, level.seed, (world) => addFires(world, level)).world;
}

function inNewWorld(
  content: GameContent,
  seed: number,
  light: (world: World) => FireLevel,
): OpenedLevel<FireLevel> {
  const world = createWorld(content, seed);
  try {
    const level = light(world);
    furnish(world, level);
    return { level, world };
  } catch (error) {
    freeWorld(world);
    throw error;
  }
}

function addFires(world: World, level: FireLevel): FireLevel {
  for (const fire of level.fires) world.components.Fire.add(addEntity(world), fire);
  return level;
}

function drawnLevel(content: GameContent, { rooms = [], seed }: PlayedLevel): FireLevel {
  if (rooms.length !== 1) throw new InputError("A drill is played in one building. Name only one.");
  const { id, file } = findBuilding(content, rooms[0]);
  return { rooms: [id], seed, building: id, fires: file.fires ?? [] };
}

/** What a preset asks of the synthesizer. */
export function readPreset(content: Content, id: string): { building: Building; settings: DrillSettings } {
  const preset = findContent<DrillPreset>(content, "presets", id);
  const { building } = siteOf(content, preset.building);
  const settings = presetSettings(preset, isMeantFor(content, preset, building));
  return { building, settings: { ...settings, isBuiltIn: true } };
}

/** The level of a drill that was made for a preset. */
export function levelOf(preset: string, { seed, targets, building, fires }: Drill): FireLevel {
  return { preset, seed, targets, building, fires };
}

function synthesizeLevel(world: World, { preset = "", seed }: PlayedLevel): FireLevel {
  const { content, components } = world;
  const { building, settings } = readPreset(content, preset);
  try {
    components.DrillRequest.add(addEntity(world), {
      ...poseProblem(building, settings),
      weights: DEFAULT_WEIGHTS,
      strategy: "varied",
      seed,
    });
    synthesizeDrill(world);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The synthesizer names the command's flags, which here are the preset's fields.
    const message = error.message.replace(/ The building limits it.*/, "").replaceAll("--", "");
    throw new InputError([
      { file: content.sources.get(content.presets.get(preset) ?? {})?.path ?? preset, message },
    ]);
  }
  return levelOf(preset, components.Drill.get(components.Drill.entities[0]));
}

/** Sets the fire entities alight, and adds the smoke, the occupants and the players. */
function furnish(world: World, level: FireLevel): void {
  const { Fire, Flames, Evacuation, Rescuer } = world.components;
  const { site, fires } = surveyLevel(world.content, level);
  const { building } = site;
  const plan = new FloorPlan(building.grid, building.cells);
  const flames = Fire.entities.map((entity, index) => {
    const { x, z } = building.grid.centreOf(fires[index].cell);
    return Flames.add(entity, { x, z, fire: fires[index], strength: 1, sprayedTick: 0 });
  });
  const ways = new Ways(building, plan, flames);
  const crowd = gatherCrowd(site, ways.burning, createRandom(level.seed));
  const smoke = layOutSmoke(
    site,
    fires,
    level.fires.map((fire) => fire.smoke),
  );
  const tally = createTally(crowd.count, flames.length);
  Evacuation.add(addEntity(world), { site, plan, flames, smoke, crowd, ways, tally });
  world.floorPlan = plan;
  world.stages.push(...stagesOf(level));
  for (let seat = 0; seat < world.game.seats; seat++) {
    const player = addPlayer(world, NONE, startOf(building, plan, seat));
    Rescuer.add(player, { choking: 0, jet: "off", said: { command: 0, tick: 0, heardBy: 0 } });
  }
}

/** Facing along the longest clear view. Two who share a start stand side by side. */
function startOf({ starts, grid }: Building, plan: FloorPlan, seat: number): Pose {
  const at = grid.centreOf(starts[seat % starts.length]);
  const views = [0, 1, 2, 3].map((quarter) => {
    const to = {
      x: at.x + 30 * Math.sin((quarter * Math.PI) / 2),
      z: at.z + 30 * Math.cos((quarter * Math.PI) / 2),
    };
    return { yaw: yawTowards(at, to), clear: plan.shareBeforeWall(at, to) };
  });
  const { yaw } = views.reduce((best, view) => (view.clear > best.clear ? view : best));
  if (seat > 0 && new Set(starts).size === 1)
    for (let step = 0; step < 7; step++) plan.move(at, 0.1 * Math.cos(yaw), -0.1 * Math.sin(yaw), 0);
  return { x: at.x, y: 0, z: at.z, yaw };
}
