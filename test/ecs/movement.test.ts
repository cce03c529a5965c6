import { expect, test } from "vitest";
import { scene } from "../support/play.ts";

test("a player walks at 3 m/s, and no faster for asking", () => {
  for (const effort of [1, 50]) {
    const { seats, run } = scene("open-door");
    seats[0].place([8, 13]);
    seats[0].move(0, -effort);
    run(2);
    expect(seats[0].at().row).toBeCloseTo(7, 2);
  }
});

test("walls, a shut exit, objects and the partner all block the way", () => {
  const { seats, run } = scene("bottles");
  const [a, b] = seats;
  const stopsAt = (from, x, z) => {
    a.place(from);
    a.move(x, z);
    run(3);
    return a.at();
  };
  expect(stopsAt([3, 7], -1, 0).column).toBeCloseTo(0.82, 1);
  expect(stopsAt([8, 3], 0, -1).row).toBeCloseTo(0.52, 1);
  expect(stopsAt([8, 10], 0, -1).row).toBeCloseTo(8.27, 1);
  b.place([4, 5]);
  expect(stopsAt([4, 7], 0, -1).row).toBeGreaterThan(5.5);
});

test("a jump rises about 0.84 m and comes down", () => {
  const { seats, run } = scene("open-door");
  let top = 0;
  run(1, (tick) => {
    seats[0].intent.jump = tick === 0;
    top = Math.max(top, seats[0].at().y);
  });
  expect(top).toBeCloseTo(0.85, 1);
  expect(seats[0].at().y).toBe(0);
});

test("the floor button ignores walking and answers a jump", () => {
  const { seats, run, solved } = scene("floor-button");
  seats[0].walkTo([8, 14]);
  expect(seats[0].walkTo([8, 3]) && seats[0].walkTo([8, 7])).toBe(true);
  expect(solved()).toBe(false);
  seats[0].intent.jump = true;
  expect(run(1, solved)).toBe(true);
});

test("the narrow door does not take two abreast", () => {
  const { seats, run } = scene("narrow-door");
  seats[0].place([7.6, 3]);
  seats[1].place([8.4, 3]);
  const abreast = run(4, () => {
    for (const seat of seats) seat.head([8, -2]);
    return seats.every((seat) => Math.abs(seat.at().row - 0.7) < 0.15);
  });
  expect(abreast).toBe(false);
});

test("the gap cannot be jumped from any take-off, and whoever falls comes back", () => {
  const { seats, run, count } = scene("bridge");
  for (let takeOff = 6.2; takeOff < 7.2; takeOff += 0.05) {
    const falls = count("fell");
    seats[0].place([7, 8]);
    seats[0].move(0, -1);
    const fell = run(4, () => {
      seats[0].intent.jump = seats[0].at().row < takeOff;
      return count("fell") > falls;
    });
    expect(fell).toBe(true);
    expect(seats[0].at()).toMatchObject({ row: 18, y: 0 });
  }
});

test("a ladder is climbed by walking into it, and descended by walking away", () => {
  const { seats, run } = scene("ladders");
  seats[0].place([5, 9.05]);
  seats[0].move(0, -1);
  run(1);
  expect(seats[0].at().y).toBeCloseTo(1.6, 1);
  seats[0].move(0, 0);
  run(1);
  expect(seats[0].at().y).toBeCloseTo(1.6, 1);
  seats[0].move(0, 1);
  run(1.1);
  expect(seats[0].at().y).toBe(0);
});

test("the black ladder breaks after one climb, and mends if its climber comes back", () => {
  const { seats, count, components, one } = scene("ladders");
  const [a, b] = seats;
  a.place([5, 9.2]);
  b.place([5, 9.9]);
  b.move(0, -1);
  a.walkTo([5, 7]);
  b.walkTo([5, 7], 3);
  expect([a.at().y, b.at().y, count("broke")]).toEqual([3, 0, 1]);

  b.place([3, 12]);
  a.walkTo([5, 11]);
  expect(components.Signal.get(one("black-ladder")).on).toBe(false);
  expect(a.walkTo([5, 7])).toBe(true);
});

test("a ladder that is pushed onto someone moves them aside and can be climbed", () => {
  const { seats, run, at, one } = scene("ladders");
  const [a, b] = seats;
  a.place([10, 7], 3);
  b.place([10, 8.83]);
  a.move(0, 1);
  run(3, () => at(one("white-ladder")).y < 2.9);
  a.place([8, 7], 3);
  a.rest();
  run(1.5);
  expect(at(one("white-ladder")).y).toBe(0);
  expect(b.walkTo([10, 7])).toBe(true);
});
