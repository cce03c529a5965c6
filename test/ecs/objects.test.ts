import { expect, test } from "vitest";
import { scene } from "../support/play.ts";

test("a chest's speed is proportional to the number pushing", () => {
  const pushed = (pushers) => {
    const { seats, run, at, one } = scene("push-chest");
    for (const [index, seat] of seats.slice(0, pushers).entries()) {
      seat.place([6.6 + 0.8 * index, 12.03]);
      seat.move(0, -1);
    }
    run(2);
    return 11 - at(one("chest")).row;
  };
  expect(pushed(1)).toBeCloseTo(1.4, 1);
  expect(pushed(2)).toBeCloseTo(2.8, 1);
});

test("a chest cannot be pushed into a corner", () => {
  const { seats, run, at, one } = scene("push-chest");
  seats[0].place([8.1, 11]);
  seats[0].move(-1, 0);
  run(10);
  expect(at(one("chest")).column).toBe(7);
});

test("the heavy chest lifts only while both hold it", () => {
  const { seats, run, at, one } = scene("carry-chest");
  const [a, b] = seats;
  const chest = one("chest");
  a.place([4.9, 11.5]);
  b.place([7.1, 11.5]);
  a.grab(chest);
  run(0.5);
  expect([a.held(), at(chest).y]).toEqual([chest, 0]);
  b.grab(chest);
  for (const seat of seats) seat.move(0, -1);
  run(1);
  expect(at(chest).y).toBeGreaterThan(0.4);
  expect(at(chest).row).toBeCloseTo(9.7, 1);

  b.move(0, 0);
  run(2);
  expect(b.at().row - a.at().row).toBeLessThan(1);
  b.release();
  run(1);
  expect(at(chest).y).toBe(0);
});

test("two who grab one bottle on one tick leave it with one of them", () => {
  const { seats, run, all } = scene("bottles");
  const bottle = all("bottle")[2];
  for (const [index, seat] of seats.entries()) {
    const side = index === 0 ? -0.5 : 0.5;
    seat.place([2 + side, 12.2]);
    Object.assign(seat.intent.hands[0], { x: -side, y: 1, z: -1, grip: true });
  }
  run(0.1);
  expect(seats.map((seat) => seat.held())).toEqual([bottle, 0]);
});

test("a hand does not reach through a wall, or further than an arm", () => {
  const { seats, run, components } = scene("bottles");
  const [a] = seats;
  const reach = () => components.Holder.get(a.entity).hands[0].x - components.Pose.get(a.entity).x;
  a.place([4, 12]);
  Object.assign(a.intent.hands[0], { x: 9, y: 1.3, z: 0 });
  run(0.1);
  expect(reach()).toBeLessThan(0.5);
  a.place([4, 8]);
  run(0.1);
  expect(reach()).toBeCloseTo(1.3);
});

test("a bottle thrown into the basket counts", () => {
  const { seats, run, all, one, components } = scene("bottles");
  const [a] = seats;
  a.place([2, 12.2]);
  a.grab(all("bottle")[2]);
  a.place([7.72, 11]);
  a.release({ x: 0, y: 3, z: -6 });
  run(1);
  expect(components.Signal.get(one("basket")).count).toBe(1);
});

test("a bottle that is carried or thrown out of its room comes back", () => {
  const { seats, run, all, at } = scene(["bottles", "ladders"]);
  const [a] = seats;
  const bottle = all("bottle")[2];
  for (const leave of [() => a.walkTo([8, 17]), () => a.release({ x: 0, y: 2, z: 7 })]) {
    a.rest();
    a.place([2, 12.2]);
    a.grab(bottle);
    a.place([8, 14]);
    leave();
    run(2);
    expect(a.held()).toBe(0);
    expect(at(bottle).column).toBeCloseTo(2, 1);
    expect(at(bottle).row).toBeCloseTo(11.2, 1);
  }
});

test("a board laid over the gap anywhere is a bridge that opens the exit", () => {
  const { seats, run, at, one, count, solved } = scene("bridge");
  const [a] = seats;
  a.place([3, 14.6]);
  a.grab(one("board"));
  a.walkTo([3, 7.6]);
  a.release();
  run(2);
  expect(at(one("board")).y).toBe(0);
  expect(count("fell")).toBe(0);
  expect(a.walkTo([3, 2]) && a.walkTo([14, 2])).toBe(true);
  expect(solved()).toBe(true);
});

test("a wrong touch starts the sequence again, and the order differs from seed to seed", () => {
  const orders = [1, 2, 3].map((seed) => {
    const { seats, components, one, at, solved } = scene("color-sequence", seed);
    const { order } = components.Sequence.get(one("board"));
    const progress = (step) => {
      const { column, row } = at(order[step]);
      seats[0].place([column, row < 6 ? 6 : 7]);
      seats[0].touch(order[step]);
      return components.Signal.get(one("board")).count;
    };
    expect([0, 1, 1, 4, 0, 1, 2, 3, 4].map(progress)).toEqual([1, 2, 2, 0, 1, 2, 3, 4, 5]);
    expect(solved()).toBe(false);
    progress(5);
    expect(solved()).toBe(true);
    return order.map((step) => components.Member.get(step).index).join();
  });
  expect(new Set(orders).size).toBe(3);
});
