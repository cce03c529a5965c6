import { z } from "zod";
import { area, condition, metres, name, seconds, speed } from "./fields.ts";
import { look } from "./look-schema.ts";

const side = z.number().min(0.01).max(64);
const selector = name.describe("An entity's name, prefab or tag");
const count = z.union([z.int().min(1).max(200), z.literal("all")], 'give a whole number from 1, or "all"');

/** What a prefab or an entity may have. Every mechanic is a combination of these. */
export const componentSchemas = {
  size: z.tuple([side, side, side]).default([1, 1, 1]).describe("Width, height and depth in metres"),
  tags: z.array(name).max(16).default([]).describe("Further names by which trees and triggers find it"),
  look: look.optional(),
  solid: z.boolean().default(false).describe("Blocks characters and objects"),
  grabbable: z
    .strictObject({
      wornBy: name.optional().describe("The enemy on whose back it starts"),
      stocked: z.boolean().optional().describe("Out of play until a dispenser or a pot gives it out"),
    })
    .optional()
    .describe("Fits in one hand, and can be thrown"),
  carriable: z
    .strictObject({
      speedAlone: speed.default(0).describe("m/s with one carrier; at 0 it takes two to lift"),
      speedTogether: speed.default(2).describe("m/s with two carriers"),
    })
    .optional()
    .describe("A heavy load that players hold and walk with"),
  pushable: z
    .strictObject({
      speedPerPlayer: speed.default(0.8).describe("m/s for each player leaning on it"),
      within: area.optional().describe("Keeps its centre in this area, so that it cannot jam in a corner"),
    })
    .optional()
    .describe("Slides when leant on, and falls off ledges"),
  climbable: z.strictObject({}).optional().describe("Can be climbed from its front, if a ledge is behind it"),
  breakable: z
    .strictObject({})
    .optional()
    .describe("Breaks once climbed, and mends if its climber comes back down. Signal: broken."),
  touchable: z.strictObject({}).optional().describe("Signal: a player has touched it"),
  trigger: z
    .strictObject({
      accepts: selector.default("player"),
      count: count.default(1),
      needsJump: z.boolean().default(false).describe("Only a landing counts"),
      staysOn: z.boolean().default(true).describe("If false, it goes off again when they leave"),
    })
    .optional()
    .describe("Signal: enough of what it accepts stands on it"),
  container: z
    .strictObject({ accepts: selector, count: count.default("all") })
    .optional()
    .describe("Catches what is dropped in. Signal: it holds `count`, which is all that fits."),
  socket: z
    .strictObject({ accepts: selector, within: metres.default(1) })
    .optional()
    .describe("Draws a load into place once their centres are `within` metres. Signal: filled."),
  counter: z
    .strictObject({})
    .optional()
    .describe("Things are set down on it and taken from any side, but nobody can climb onto it"),
  dispenser: z
    .strictObject({ gives: selector })
    .optional()
    .describe("Puts a stocked item in the hand that grabs it. With none left, it takes back a loose one."),
  pot: z
    .strictObject({
      takes: selector,
      count: z.int().min(1).max(12).default(3).describe("Of what it takes, for one batch"),
      seconds: seconds.default(6).describe("From full to ready"),
      servedIn: selector.describe("An item that is held to it"),
      makes: selector.describe("The stocked item that this then becomes"),
    })
    .optional()
    .describe("Uses up what is dropped in, and cooks once it is full. Signal: ready to serve."),
  outlet: z
    .strictObject({ accepts: selector, count: z.int().min(1).max(200).default(3) })
    .optional()
    .describe(
      "Uses up what is set on it. Outlets that accept the same keep one count. Signal: `count` have been served.",
    ),
  sequence: z
    .strictObject({
      of: z.array(selector).min(2).max(12).describe("Touchables, by name"),
      shuffled: z.boolean().default(true).describe("A new order for each seed"),
      shownWhen: condition
        .optional()
        .describe("The order is shown, and touches count, only while this holds"),
    })
    .optional()
    .describe("Shows an order of touchables. Signal: they have been touched in that order."),
  gate: z
    .strictObject({ opensWhen: condition, seconds: seconds.default(0.4).describe("To open or to close") })
    .optional()
    .describe("Stops being solid while its condition holds. Signal: not shut."),
  relay: z
    .strictObject({
      when: condition,
      holdsFor: seconds.default(0).describe("Seconds for which it stays on after its condition has ended"),
      staysOn: z.boolean().default(false).describe("Once on, for good"),
    })
    .optional()
    .describe("Passes a condition on, as a timer or a latch. Signal: the condition."),
  elevator: z
    .strictObject({ risesWhen: condition, speed: z.number().min(0.1).max(5).default(1.2).describe("m/s") })
    .optional()
    .describe(
      "Starts sunk in the floor, and rises to its own height while its condition holds. Signal: at the top.",
    ),
  chaser: z
    .strictObject({
      tree: name.default("guard").describe("The behaviour tree that it runs"),
      speed: speed.default(3.3).describe("m/s"),
      sight: metres.default(6).describe("Metres at which it notices a player; it follows half as far again"),
      fieldOfView: z.number().min(0).max(360).default(140).describe("Degrees"),
      territory: metres.default(100).describe("Metres from its post beyond which it ignores players"),
      memory: seconds.default(2).describe("Seconds for which it hunts a player it cannot see"),
      lunges: z.int().min(1).max(100).default(3).describe("Misses before it must rest"),
      rest: seconds.default(2.5).describe("Seconds"),
    })
    .optional()
    .describe("An enemy. Signal: it is after a player."),
};

export const components = z.strictObject(componentSchemas);
export type Components = z.infer<typeof components>;

/** An entity has at most one of these, since it has one signal. */
export const SIGNAL_SOURCES = [
  "breakable",
  "touchable",
  "trigger",
  "container",
  "socket",
  "pot",
  "outlet",
  "sequence",
  "gate",
  "relay",
  "elevator",
  "chaser",
] as const;

/** An entity has at most one of these, since each moves it in its own way. */
export const MOVERS = ["grabbable", "carriable", "pushable", "gate", "elevator", "chaser"] as const;
