import { SECONDS_PER_TICK } from "../../../../ecs/core/rules.ts";
import type { World } from "../../../../ecs/core/world.ts";
import { evacuationOf } from "../../../../ecs/games/fire/evacuation.ts";
import type { DrillPreset } from "../../../../ecs/games/fire/synthesis/targets.ts";
import { measure } from "../../../../ecs/games/fire/tally.ts";
import { formatClock } from "../../../menus/format.ts";
import type { Results } from "../../../menus/game-menus.ts";
import type { Button, Panel } from "../../../menus/panel.ts";
import { createPicture, type Picture } from "../../../menus/picture.ts";
import type { Session } from "../../../net/session.ts";
import { wholeLinkTo } from "../../../page/packed-level.ts";
import { SEAT_COLORS } from "../../../view/avatar.ts";
import { aspectOf, PlanPainter } from "../plan-painter.ts";
import { COLORS } from "../plan-paths.ts";
import { isWarmUp } from "./lessons.ts";
import { groupNamesOf } from "./names.ts";

const SEAT_COLOR_NAMES = ["Orange", "Blue"];

const BEST_ROUTE = "#9fd9b0";
const PUT_OUT = "#8b8580";

interface DrillResults extends Results {
  presets: readonly DrillPreset[];
}

const made = new WeakMap<World, { link: string; picture: Picture; ticks: number }>();

export function debriefPanel(results: DrillResults): Panel {
  const { session, showsDetails, showDetails, previousBest, exit } = results;
  const { world, seat, partner } = session;
  const { tally } = evacuationOf(world);
  const names = tally.players.map(({ agentTicks }, index) =>
    index === seat ? "You" : agentTicks > tally.ticks / 2 ? "AI partner" : partner.name || "Partner",
  );
  if (showsDetails)
    return rescuesPanel(world, names, { label: "Back", primary: true, press: () => showDetails(false) });
  const figures = measure([tally]);
  const { link, picture } = keepsakesOf(results);
  const best = previousBest === undefined ? "" : ` Your best before was ${formatClock(previousBest)}.`;
  const key = names.map((name, index) => `${SEAT_COLOR_NAMES[index]}: ${name}.`).join(" ");
  return {
    title: `All ${figures.rescued} are out`,
    blocks: [
      { kind: "picture", picture },
      { kind: "text", text: `${key} Green: the best routes. Grey: fires put out.${best}` },
      {
        kind: "facts",
        facts: [
          ["Time", formatClock(figures.completionTime)],
          ["Finished apart by", `${figures.completionOffset.toFixed(0)} s`],
          ["Each walked", `${figures.travelDistance.toFixed(0)} m`],
          ["Mean distance apart", `${figures.playerDistance.toFixed(0)} m`],
          ["Extinguisher uses", `${figures.extinguisherUses}`],
          ["Commands", `${figures.commands}`],
        ],
      },
      {
        kind: "buttons",
        buttons: [
          ...nextDrills(session, results.presets),
          { label: "Who got out when", press: () => showDetails(true) },
          exit,
        ],
      },
      { kind: "link", label: "A link to this drill", link },
    ],
  };
}

/** The panel is built ten times a second, and these are slow to make. */
function keepsakesOf({ session: { world, level }, pageUrl }: Results): { link: string; picture: Picture } {
  const { site, tally } = evacuationOf(world);
  const known = made.get(world);
  if (known?.ticks === tally.ticks) return known;
  const picture: Picture = createPicture(
    "Both players' paths over the best routes",
    aspectOf(site.building),
    (pen, width) => paintPaths(new PlanPainter(pen, site.building, width), world),
  );
  const fresh = { link: wholeLinkTo(pageUrl, world.game.id, level), picture, ticks: tally.ticks };
  made.set(world, fresh);
  return fresh;
}

function paintPaths(painter: PlanPainter, world: World): void {
  const { site, flames, tally, plan } = evacuationOf(world);
  const { routes } = site.survey(flames.map(({ fire }) => fire));
  for (const route of routes)
    painter.line(
      route.map((cell) => plan.grid.centreOf(cell)),
      1.5,
      BEST_ROUTE,
    );
  for (const each of flames) painter.fire(each, each.fire.radius, each.strength > 0 ? COLORS.fire : PUT_OUT);
  painter.exits(1);
  for (const [seat, { path }] of tally.players.entries()) {
    const points = path.map(([x, z]) => ({ x: x / 10, z: z / 10 }));
    painter.line(points, 0.55, COLORS.wall);
    painter.line(points, 0.4, SEAT_COLORS[seat]);
  }
  for (const [cell] of routes) painter.dot(plan.grid.centreOf(cell), 0.9, COLORS.route);
}

function rescuesPanel(world: World, names: readonly string[], back: Button): Panel {
  const { tally, crowd, site } = evacuationOf(world);
  const groupNames = groupNamesOf(site.building);
  const clock = (tick: number): string => formatClock(tick * SECONDS_PER_TICK);
  const rows = [...new Set(tally.rescues.map(({ occupant }) => crowd.group[occupant]))].map(
    (group, order) => {
      const own = tally.rescues.filter(({ occupant }) => crowd.group[occupant] === group);
      const leaders = new Set(own.map(({ seat }) => (seat === null ? "Nobody" : names[seat])));
      const times = new Set([own[0], own[own.length - 1]].map(({ tick }) => clock(tick)));
      return [
        `${order + 1}. ${groupNames[group]}`,
        `${own.length}`,
        [...times].join("–"),
        leaders.size > 1 ? "Both" : [...leaders][0],
      ];
    },
  );
  const seconds = (amount: number): string => `${amount.toFixed(0)} s`;
  return {
    title: "Who got out when",
    blocks: [
      { kind: "table", rows: [["From", "People", "Out at", "Led by"], ...rows] },
      { kind: "text", text: "Time upright in smoke. Less is better." },
      {
        kind: "facts",
        facts: [
          ...names.map((name, seat): [string, string] => [name, seconds(tally.players[seat].inSmoke)]),
          ["Each person led", seconds(tally.ledInSmoke / tally.occupants)],
        ],
      },
      { kind: "buttons", buttons: [back] },
    ],
  };
}

function nextDrills(session: Session, presets: readonly DrillPreset[]): Button[] {
  const current = presets.find(({ id }) => id === session.level.preset);
  const harder = current && presets.find(({ difficulty }) => difficulty > current.difficulty);
  const button = (label: string, preset?: DrillPreset): Button => ({
    label,
    press: () => session.playAgain(preset && { preset: preset.id }),
  });
  const [first, ...rest] = [
    ...(isWarmUp(session.world) ? [button("Start a drill", presets[0])] : []),
    ...(harder ? [button("A harder drill", harder)] : []),
    ...(current ? [button("A new drill", current)] : []),
    button("Same drill"),
  ];
  return [{ ...first, primary: true }, ...rest];
}
