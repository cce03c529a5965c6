import type { GamePage } from "../../../page/game-page.ts";
import { TURN, TURNS } from "../../../view/turns.ts";
import { addBalloons } from "./balloons.ts";
import { PRACTICE } from "./choices.ts";
import { addDoorSign } from "./door-sign.ts";
import { addGuides } from "./guides/guides.ts";
import { hudOf } from "./hud.ts";
import { rehearse } from "./rehearsal.ts";
import { resultsPanel } from "./results-panel.ts";
import { addTaskPins } from "./task-pins.ts";

export const coursePage: GamePage = {
  practice: PRACTICE,
  describeLevel: ({ rooms: { length } }, company) =>
    `${length === 1 ? "One room" : `${length} rooms`} with ${company}. You finish when you are both out.`,
  hudOf,
  resultsPanel,
  rehearse,
  decorate(scene) {
    const decorations = [addDoorSign, addGuides, addTaskPins, addBalloons].map((add) => add(scene));
    return (world, player, sinceChange) => {
      decorations.forEach((update, place) => {
        if (sinceChange >= TURNS.decorations + TURN * place) update(world, player);
      });
    };
  },
};
