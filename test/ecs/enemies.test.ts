import { expect, test } from "vitest";
import { scene } from "../support/play.ts";

function guardRoom(id = "distract-guard") {
  const stage = scene(id);
  const guard = stage.one("guard");
  return { ...stage, guard, chaser: stage.components.Chaser.get(guard), player: stage.seats[0] };
}

test("a guard notices only what is near, in front of it and not behind a wall", () => {
  for (const [place, noticed] of [
    [[12.5, 10], true],
    [[12.5, 13], false],
    [[12.5, 2], false],
    [[10, 6], false],
  ]) {
    const { player, run, chaser } = guardRoom();
    player.place(place);
    run(0.2);
    expect(chaser.target !== 0, `${place}`).toBe(noticed);
  }
});

test("it chases, and knocks a player who stands still back towards the entrance", () => {
  const { player, run, count } = guardRoom();
  player.place([12.5, 10.5]);
  expect(run(4, () => count("caught") === 1)).toBe(true);
  run(0.6);
  expect(player.at().row).toBeGreaterThan(13.5);
});

test("a sidestep beats a lunge, and three misses leave it resting", () => {
  const { player, run, count, chaser, components, guard } = guardRoom();
  player.place([11, 11]);
  let side = 0;
  const rested = run(15, () => {
    const { yaw } = components.Pose.get(guard);
    const towardsMiddle = Math.cos(yaw) * (9 - player.at().column) - Math.sin(yaw) * (11 - player.at().row);
    side = chaser.phase === "windUp" ? side || Math.sign(towardsMiddle) : 0;
    player.move(side * Math.cos(yaw), -side * Math.sin(yaw));
    return chaser.phase === "rest";
  });
  expect([rested, count("woundUp"), count("caught")]).toEqual([true, 3, 0]);
});

test("it loses interest in a player in the porch, and goes back to its post", () => {
  const { player, run, chaser, at, guard } = guardRoom();
  player.place([12.5, 11]);
  run(0.5);
  player.place([11, 18]);
  run(8);
  expect(chaser.target).toBe(0);
  expect(at(guard).row).toBeCloseTo(5, 0);
});

test("the scroll cannot be taken by the player whom the guard is watching", () => {
  const { seats, run, one, components, guard, at, chaser } = guardRoom("steal-scroll");
  const [a, b] = seats;
  a.place([5, 8]);
  run(5, () => chaser.phase === "windUp");
  const { column, row } = at(guard);
  expect(components.Grabbable.get(one("scroll")).kept).toBe("worn");
  a.place([column + 0.4, row - 1.2]);
  b.place([column - 0.4, row - 1.2]);
  a.grab(one("scroll"));
  b.grab(one("scroll"));
  expect([a.held(), b.held()]).toEqual([0, one("scroll")]);
});

test("goblins carry bottles off unless they have someone to chase", () => {
  const { seats, run, all, components, at } = scene("guarded-bottles");
  const [a] = seats;
  const [bottle] = all("bottle");
  a.place([11.7, 12.9]);
  a.grab(bottle);
  a.place([11.72, 3.85]);
  a.intent.hands[1].y = 1;
  a.release();
  a.place([8, 17]);
  run(0.5);
  expect(components.Grabbable.get(bottle).kept).toBe("stowed");
  run(15);
  expect(at(bottle).row).toBeGreaterThan(11);
});
