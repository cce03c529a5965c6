import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chunksInPack } from "../../ecs/content/load-content.ts";
import { loadContentFolders } from "../../src/games/course/node/content.ts";
import { ROOT, serve } from "../support/server.ts";
import { drillPictures } from "./drill-pictures.ts";
import { fittedPictures } from "./fitted-pictures.ts";
import { racketPictures } from "./racket-pictures.ts";
import { launchBrowser, openPage } from "./support/browser.ts";

// Remakes the docs' pictures and the page of rooms: `npm run screenshots`. With `-- --rooms`, `--duets` or `--fire`, only those.

const HERO = {
  id: "paddle-raft",
  seconds: 10,
  from: [3.6, 2.2, 14.2],
  at: [10.6, -0.6, 11],
  isBackdrop: true,
};

/** Pixels of each room on the sheet of duets, and the moments that show some of them best. */
const CELL = { width: 480, height: 270 };
const DUET_SECONDS = {
  "dart-gallery": 3.6,
  portcullis: 5,
  "safe-path": 4.5,
  counterweight: 4.5,
  "weigh-house": 4,
  "twin-levers": 6.2,
  "long-beam": 8.7,
  "hot-potato": 5,
  "paddle-raft": 9.5,
  "four-bells": 4,
  seesaw: 4.8,
  "sky-crane": 5.5,
};

/** Runs in the page. Agents play for a while, and then the camera is put where the picture wants it. */
function pose({ seconds, from, at, follows, isBackdrop }) {
  const { view, world, party } = tandem;
  const { chunk, x, z } = world.components.Placement.get(world.rooms[0]);
  const { entrance, rows, columns } = chunk.tiles;
  view.setFrameLoop(null);
  view.renderer.setPixelRatio(2);
  view.show(world, undefined);
  for (const { root } of view.avatars) root.children[0].visible = false;
  for (let tick = 0; tick < 60 * seconds; tick++) {
    party.session.tick({ paused: false });
    view.noteTick();
  }
  if (follows) {
    const [first, second] = world.players.map((player) => world.components.Pose.get(player));
    const [column, row] = [(first.x + second.x) / 2 - x, Math.max(first.z, second.z) - z];
    const back = 4 + 0.3 * Math.abs(first.x - second.x);
    from = [(2 * column + (columns - 1) / 2) / 3, 4.2, Math.min(rows - 1.7, row + back)];
    at = [column, 0.8, Math.min(from[2] - 6.5, (first.z + second.z) / 2 - z - 1)];
  }
  const isRoofed = ["indoors", "underground"].includes(chunk.style.place);
  const [fromX, fromY, fromZ] =
    from ?? (isRoofed ? [entrance.column, 4.4, rows - 1.7] : [entrance.column, 6, rows - 1]);
  const [atX, atY, atZ] = at ?? [(columns - 1) / 2, 0.4, rows * 0.3];
  view.rooms.finish();
  view.rig.position.set(0, 0, 0);
  view.camera.position.set(x + fromX, fromY, z + fromZ);
  view.camera.lookAt(x + atX, atY, z + atZ);
  view.camera.updateMatrixWorld();
  for (let frame = 0; frame < 20; frame++) view.update(1, 1 / 60, undefined, party.session.marker);
  // Signs would show through the front page's title.
  if (isBackdrop) view.scene.traverse((object) => (object.visible &&= !object.isSprite));
  view.render();
  const picture = Object.assign(document.createElement("canvas"), { width: innerWidth, height: innerHeight });
  picture.getContext("2d").drawImage(view.canvas, 0, 0, innerWidth, innerHeight);
  return picture.toDataURL("image/jpeg", 0.8).split(",")[1];
}

function roomsPage(content, measured) {
  const sections = measured.map(
    ({ id, teamwork, need, engagement, degree, degreeSd, completionTime, category, speedup, zoneShare }) => {
      const { title, hint, help } = content.chunks.get(id);
      const figures = [
        ...[teamwork, need, engagement].map((figure) => figure.toFixed(2)),
        `${degree.toFixed(2)} ± ${degreeSd.toFixed(2)}`,
        completionTime.toFixed(1),
        `${Math.round(100 * zoneShare)}%`,
        speedup?.toFixed(2) ?? "none",
        category,
      ];
      return `## ${title} (\`${id}\`)\n\n![${title}, from above its entrance](images/${id}.jpg)\n\n${[hint, ...help].join(" ")}\n\n| Teamwork | Need | Engagement | Degree | Seconds | Zone | Speed-up | Category |\n|---|---|---|---|---|---|---|---|\n| ${figures.join(" | ")} |\n`;
    },
  );
  const method = "Agents played for these figures, and [Measuring](measuring.md) says what each means.";
  return [
    `# The rooms\n\nFrom the least teamwork to the most. ${method}\n\`npm run screenshots\` remakes this page.\n`,
    ...sections,
  ].join("\n");
}

/** Runs in the page. Lays out pictures with their titles, and a heading in the first place. */
async function sheet({ pictures, columns, width, height }) {
  const caption = 30;
  const rows = Math.ceil((pictures.length + 1) / columns);
  const canvas = document.createElement("canvas");
  Object.assign(canvas, { width: columns * width, height: rows * (height + caption) });
  const pen = canvas.getContext("2d");
  pen.fillStyle = "#1b1830";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  Object.assign(pen, { fillStyle: "#f7efe2", textAlign: "center", font: "700 34px system-ui, sans-serif" });
  pen.fillText("Rooms that take two", width / 2, height / 2 + caption);
  pen.font = "600 17px system-ui, sans-serif";
  for (const [index, { title, jpeg }] of pictures.entries()) {
    const [x, y] = [((index + 1) % columns) * width, Math.floor((index + 1) / columns) * (height + caption)];
    const image = Object.assign(new Image(), { src: `data:image/jpeg;base64,${jpeg}` });
    await image.decode();
    pen.drawImage(image, x + 2, y + 2, width - 4, height - 2);
    pen.fillText(title, x + width / 2, y + height + 21);
  }
  return canvas.toDataURL("image/jpeg", 0.8).split(",")[1];
}

async function picture(id, viewport, camera) {
  const page = await openPage(browser, `${server.url}?seed=1&rooms=${id},open-door`, {
    viewport,
    drawn: true,
  });
  await page.waitForFunction(() => globalThis.tandem, undefined, { polling: 50 });
  const jpeg = await page.evaluate(pose, camera);
  if (page.problems.length > 0) throw new Error(page.problems.join("\n"));
  await page.context().close();
  return jpeg;
}

const save = (name, jpeg) =>
  writeFileSync(join(ROOT, `docs/images/${name}.jpg`), Buffer.from(jpeg, "base64"));

const content = loadContentFolders();
const measured = JSON.parse(readFileSync(join(ROOT, "content/degrees.json"), "utf8")).chunks.sort(
  (a, b) => a.teamwork - b.teamwork,
);
const [server, browser] = await Promise.all([serve(), launchBrowser()]);
try {
  mkdirSync(join(ROOT, "docs/images"), { recursive: true });
  const wants = (flag) => process.argv.includes(flag) || process.argv.length === 2;
  if (wants("--fire"))
    for (const [name, jpeg] of Object.entries(await drillPictures(browser, server.url))) save(name, jpeg);
  if (wants("--fit"))
    for (const [name, jpeg] of Object.entries(await fittedPictures(browser, server.url))) save(name, jpeg);
  if (wants("--racket"))
    for (const [name, jpeg] of Object.entries(await racketPictures(browser, server.url))) save(name, jpeg);
  const pictures = [];
  for (const id of wants("--duets") ? chunksInPack(content, "duets") : []) {
    const jpeg = await picture(id, CELL, { seconds: DUET_SECONDS[id] ?? 7, follows: true });
    pictures.push({ title: content.chunks.get(id).title, jpeg });
  }
  if (pictures.length > 0)
    save("duets", await (await browser.newPage()).evaluate(sheet, { pictures, columns: 3, ...CELL }));
  if (wants("--rooms")) {
    // Small, since it counts towards the front page's download.
    save("hero", await picture(HERO.id, { width: 960, height: 480 }, HERO));
    for (const { id } of measured) save(id, await picture(id, { width: 800, height: 450 }, { seconds: 3.4 }));
    writeFileSync(join(ROOT, "docs/rooms.md"), roomsPage(content, measured));
  }
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
