import type { Entity } from "../../components/store.ts";
import { holds } from "../../rooms/select.ts";
import { partnerOf } from "../../rooms/track.ts";
import { standsOn } from "../../systems/sense-triggers.ts";
import { type Agent, heldBy, selected } from "../agent.ts";
import type { Condition } from "../leaf.ts";
import { availableItems } from "./handling.ts";

export const ExitIsOpen: Condition = {
  kind: "condition",
  summary: "The room has been solved.",
  parameters: [],
  run: ({ world, room }) => world.components.Placement.get(room).solved,
};

export const IsOn: Condition = {
  kind: "condition",
  summary: "Every such signal is on.",
  parameters: [{ name: "signal", needs: "signal" }],
  run: ({ world, room }, signal) => holds(world, room, signal),
};

export const IsAnyOn: Condition = {
  kind: "condition",
  summary: "At least one such signal is on.",
  parameters: [{ name: "signal", needs: "signal" }],
  run: (agent, signal) => selected(agent, signal).some((each) => agent.world.components.Signal.get(each).on),
};

export const IsAvailable: Condition = {
  kind: "condition",
  summary: "Such an item is neither held nor put away.",
  parameters: [{ name: "item", needs: "grabbable" }],
  run: (agent, item) => availableItems(agent, item).length > 0,
};

export const IsHolding: Condition = {
  kind: "condition",
  summary: "It holds such a thing.",
  parameters: [{ name: "thing" }],
  run: (agent, thing) => selected(agent, thing).includes(heldBy(agent)),
};

export const PartnerIsHolding: Condition = {
  kind: "condition",
  summary: "The other player holds such a thing.",
  parameters: [{ name: "thing" }],
  actor: "player",
  run: (agent, thing) => selected(agent, thing).includes(heldBy(agent, partnerOf(agent.world, agent.self))),
};

function isIn(agent: Agent, actor: Entity, area: string): boolean {
  return selected(agent, area).some((place) => standsOn(agent.world, actor, place));
}

export const IsAt: Condition = {
  kind: "condition",
  summary: "It is standing on or in such a place.",
  parameters: [{ name: "place" }],
  run: (agent, place) => isIn(agent, agent.self, place),
};

export const PartnerIsAt: Condition = {
  kind: "condition",
  summary: "The other player is standing on or in such a place.",
  parameters: [{ name: "place" }],
  actor: "player",
  run: (agent, place) => isIn(agent, partnerOf(agent.world, agent.self), place),
};
