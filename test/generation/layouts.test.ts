import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { gridOf } from "../../ecs/generation/kitchens/kitchen.ts";
import { importKitchen } from "../../ecs/generation/kitchens/kitchens.ts";
import { formatLayout, parseLayout } from "../../ecs/generation/kitchens/layout-file.ts";
import { ROOT, scratchFolder, tandem } from "../support/cli.ts";
import { content } from "../support/play.ts";

const FOLDER = join(ROOT, "test/fixtures/overcooked");
const fileOf = (name) => ({ path: name, text: readFileSync(join(FOLDER, name), "utf8") });
const read = (text) => parseLayout({ path: "a.layout", text });
const layout = (...rows) => `{ "grid": """${rows.join("\n")}""" }`;
const CRAMPED = ["XXPXX", "O  2O", "X1  X", "XDXSX"];

test.each(readdirSync(FOLDER).filter((name) => /^(?!multiplayer).*layout$/.test(name)))(
  "agents cook in %s, and it is exported as it came",
  (name) => {
    const { kitchen, figures } = importKitchen(content, fileOf(name), { trials: 2, seed: 1 });
    expect(figures.completed).toBe(2);
    expect(figures.category === "together-only").toBe(name === "forced_coordination.layout");
    expect(read(formatLayout(kitchen)).kitchen).toEqual(kitchen);
    for (const row of name.includes("single") ? [] : gridOf(kitchen))
      expect(fileOf(name).text).toContain(row);
  },
);

test("what is not modelled is named", () => {
  expect(parseLayout(fileOf("tutorial_3.layout")).notes[0]).toMatch(
    /"start_all_orders".*"order_bonus".*"tomato_time"/,
  );
  expect(parseLayout(fileOf("cramped_room.layout")).notes.join()).not.toContain("start_all_orders");
  expect(parseLayout(fileOf("cramped_room_single.layout")).notes[0]).toContain("one player");
});

test.each([
  [
    "an older file",
    `{\n\t'grid': '''\n\t${CRAMPED.join("\n\t")}\n''', # a note\n\t'start_order_list': None, 'cook_time': 20,\n}`,
  ],
  ["JSON", JSON.stringify({ Grid: CRAMPED.join("\n").toLowerCase(), bonus: [1e3, -2.5, true] })],
])("%s reads the same", (_, text) => expect(gridOf(read(text).kitchen)).toEqual(CRAMPED));

test.each([
  [fileOf("multiplayer_schelling.layout").text, "a.layout:5:18: it is for 4 players"],
  ['{ "grid": __import__("os").system("x") }', "1:11: expected a plain value, since code is never run"],
  ['{ "grid": """XXX', "1:14: this string is never closed"],
  ["[".repeat(100_000), "nested more than 32 levels"],
  ["{}", 'has no "grid"'],
  [layout(...CRAMPED.with(1, "O Q2O")), 'a.layout:2:3: no block "Q"'],
  [layout(...CRAMPED.with(2, "X1 X")), "3:1: has 4 blocks, but the first row has 5"],
  [layout(...CRAMPED.with(3, "XD SX")), "4:3: the edge of a kitchen has no floor"],
  [layout(...CRAMPED.with(0, "XXXXX")), "no player can reach a pot"],
  [layout("XXXXXX", "O1XX2P", "XDXXSX"), "no counter (X) lies between them"],
  [layout("XPPX", "O12O", "XDSX"), "there is no way in"],
])("a bad layout is refused with its reason (%#)", (text, reason) =>
  expect(() => read(text)).toThrow(reason),
);

test("kitchen saves a room that validate accepts, and a layout that it reads back", () => {
  const folder = scratchFolder();
  const bred = tandem(["kitchen", "--pattern", "im2", "--layout", "a.layout", "--json"], folder).json();
  const again = tandem(["kitchen", "--import", "a.layout", "--content", "mod", "--json"], folder).json();
  expect(again.grid).toEqual(bred.grid);
  expect(tandem(["validate", "mod"], folder).stdout).toContain(`${again.id}: agents finished 10 of 10`);
  expect(tandem(["kitchen", "--pattern", "ex", "--layout", "a.layout"], folder)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("already exists"),
  });
});
