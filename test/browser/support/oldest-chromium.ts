import { OLDEST_BROWSERS } from "../../../vite.config.ts";
import { scriptFeatures } from "../../support/newer-features.ts";

/** Runs in a page or a worker, before its own script. */
function remove(features) {
  const TypedArray = Object.getPrototypeOf(Int8Array);
  // Members first, while their owners can still be found.
  for (const [owner, name] of features.reverse()) {
    const holder = owner === "TypedArray" ? TypedArray : globalThis[owner];
    for (const each of [holder, holder?.prototype, owner === "Window" ? globalThis : undefined])
      if (each) Reflect.deleteProperty(each, name);
  }
}

const newer = scriptFeatures({ chrome: OLDEST_BROWSERS.chrome }).filter(({ isNewer }) => isNewer);
const SCRIPT = `(${remove})(${JSON.stringify(newer.map(({ owner, name }) => [owner, name]))});\n`;

/** A `prepare` for `openPage`. Takes from its pages and workers all that came after our oldest Chromium. */
export async function asOldestChromium(context) {
  await context.addInitScript(SCRIPT);
  await context.route(/-worker[^/]*\.js$/, async (route) => {
    const response = await route.fetch();
    const text = await response.text();
    // What a module imports runs before its own first line.
    const first = /^import\b/m.test(text) ? `import "data:text/javascript;base64,${btoa(SCRIPT)}";` : SCRIPT;
    await route.fulfill({ response, body: first + text });
  });
}
