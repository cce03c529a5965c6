import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { OLDEST_BROWSERS } from "../../vite.config.ts";
import { newerStyles, scriptFeatures } from "../support/newer-features.ts";
import { ROOT } from "../support/server.ts";

/** Newer features that the built pages name, by who looks for each before using it. */
const LOOKED_FOR = {
  "@noble/hashes": ["Uint8Array.fromHex", "toHex"],
  preact: ["moveBefore"],
  rapier: ["Symbol.dispose"],
  three: ["Float16Array", "VideoFrame", "requestPaint", "createProjectionLayer", "getViewSubImage"],
  "three, for a session that has hands or a camera": ["getJointPose", "getCameraImage"],
  // Not looked for: this is WebAssembly.Memory's, which they all have, and only shares its name with a newer one.
  soundswallower: ["grow"],
  zod: ["Error.captureStackTrace", "URL.canParse"],
};

/** All that a browser loads: the game, the studio, their workers and the libraries. */
function built(extension) {
  const paths = ["dist", "dist/assets"].flatMap((folder) =>
    readdirSync(join(ROOT, folder)).map((name) => join(ROOT, folder, name)),
  );
  return paths
    .filter((path) => path.endsWith(extension))
    .map((path) => readFileSync(path, "utf8"))
    .join("\n");
}

const features = scriptFeatures(OLDEST_BROWSERS);
const [newer, older] = [true, false].map((wanted) => features.filter(({ isNewer }) => isNewer === wanted));

/** Text cannot say whose method is called, so this passes over a name that an older feature or the script's own code has too. */
function newerNamesIn(script) {
  const found = (pattern) => new Set(Array.from(script.matchAll(pattern), (match) => match[1]));
  const [calls, own, statics, globals] = [
    /\.([a-z]\w*)\(/g,
    /[{},;](\w+)(?:\([^()]*\)\{|[:=])/g,
    /\b([A-Z]\w*\.\w+)/g,
    /(?:new |instanceof |[^\w.#$"'`](?=\w+[.(]))(\w+)/g,
  ].map(found);
  const olderNames = new Set(older.map(({ name }) => name));
  const names = newer.flatMap(({ owner, name }) => {
    if (owner === "globalThis") return globals.has(name) ? name : [];
    if (statics.has(`${owner}.${name}`)) return `${owner}.${name}`;
    // A newer class is found by its own name.
    return calls.has(name) && olderNames.has(owner) && !olderNames.has(name) && !own.has(name) ? name : [];
  });
  return [...new Set(names)];
}

function newerStylesIn(sheet) {
  const unguarded = sheet.replace(/@supports[^{]*\{([^{}]*\{[^{}]*\})*\}/g, "");
  return newerStyles(OLDEST_BROWSERS).flatMap((pattern) => unguarded.match(pattern)?.[0] ?? []);
}

test("the built scripts use nothing that our oldest browsers lack", () => {
  expect(
    newerNamesIn(built(".js")).filter((name) => !Object.values(LOOKED_FOR).flat().includes(name)),
  ).toEqual([]);
});

test("nor do the built styles", () => {
  expect(newerStylesIn(built(".css"))).toEqual([]);
});

test("both checks know a newer feature from an older one", () => {
  const script = "a.toSorted(),a.findLast(f),Object.groupBy(a,f),Promise.all(a),new Float16Array(1),new Map";
  expect(newerNamesIn(script).sort()).toEqual(["Float16Array", "Object.groupBy", "groupBy", "toSorted"]);
  expect(newerStylesIn("a:hover{inset:0}@supports (top:1dvh){a{top:1dvh}}")).toEqual([]);
  for (const rule of ["a{height:9dvh}", "a{color:color-mix(in srgb,red,blue)}", "a:has(b){top:0}"])
    expect(newerStylesIn(rule), rule).toHaveLength(1);
});
