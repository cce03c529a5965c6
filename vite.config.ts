import { fileURLToPath } from "node:url";
import { defineConfig, mergeConfig, type Plugin, type UserConfig } from "vite";
import { COMMANDS } from "./ecs/games/fire/commands.ts";
import { prebuildCatalogue } from "./src/games/course/node/load-catalogue.ts";
import { PREBUILT_NAME } from "./src/games/course/node/prebuilt-catalogue.ts";
import { TOOLS } from "./src/games/tools.ts";
import { DEFAULT_NETWORK, NETWORK_PATH } from "./src/net/network-settings.ts";
import { bundlePath } from "./src/page/content-bundle.ts";
import { builtInBundle } from "./src/server/bundle-content.ts";
import { speechModel } from "./src/server/speech-model.ts";
import { SPEECH_FOLDER } from "./src/speech/model-files.ts";

/** Puts the built-in content and the network settings beside the page, so that `dist/` works on any static host. */
function contentBundle(): Plugin {
  const served = async (): Promise<[path: string, text: string][]> => {
    const bundles = (await Promise.all(TOOLS.map(({ load }) => load()))).map(builtInBundle);
    return [
      ...bundles.map((bundle): [string, string] => [bundlePath(bundle.game), JSON.stringify(bundle)]),
      [NETWORK_PATH, JSON.stringify(DEFAULT_NETWORK, null, 2)],
    ];
  };
  return {
    name: "content-bundle",
    async generateBundle() {
      for (const [fileName, source] of await served()) this.emitFile({ type: "asset", fileName, source });
    },
    configureServer(server) {
      server.middlewares.use(async ({ url = "" }, response, next) => {
        const file = url.endsWith(".json") && (await served()).find(([path]) => url === `/${path}`);
        if (file) response.end(file[1]);
        else next();
      });
    },
  };
}

/** Puts the recognizer and its model beside the page, with the words of every game's commands. */
function speechFolder(): Plugin {
  return {
    name: "speech-folder",
    enforce: "post",
    generateBundle(_, bundle) {
      // The library names its WebAssembly, which would make it an asset as well.
      for (const name of Object.keys(bundle)) if (/soundswallower.*\.wasm$/.test(name)) delete bundle[name];
      for (const [name, source] of speechModel(COMMANDS))
        this.emitFile({ type: "asset", fileName: `${SPEECH_FOLDER}/${name}`, source });
    },
    configureServer(server) {
      server.middlewares.use(`/${SPEECH_FOLDER}`, ({ url = "" }, response, next) => {
        const file = !url.includes(".ts") && speechModel(COMMANDS).get(url.slice(1));
        if (!file) return next();
        if (url.endsWith(".wasm")) response.setHeader("Content-Type", "application/wasm");
        response.end(file);
      });
    },
  };
}

/** Rapier's module holds its WebAssembly as text, which compresses half a megabyte worse than the file beside it. */
function rapierAsFile(): Plugin {
  return {
    name: "rapier-as-file",
    apply: "build",
    enforce: "pre",
    transform(code, id) {
      if (!/rapier3d-compat[\\/].*rapier\.mjs$/.test(id)) return undefined;
      const start = code.search(/[\w$]+\.toByteArray\("AGFzbQ/);
      const ending = '").buffer';
      if (start < 0) this.error("Rapier no longer holds its WebAssembly where it did");
      const file = 'new URL("./rapier_wasm3d_bg.wasm", import.meta.url)';
      return {
        code: code.slice(0, start) + file + code.slice(code.indexOf(ending, start) + ending.length),
        map: null,
      };
    },
  };
}

function prebuiltCatalogue(): Plugin {
  return {
    name: "prebuilt-catalogue",
    generateBundle() {
      const catalogue = prebuildCatalogue();
      if (catalogue)
        this.emitFile({ type: "asset", fileName: PREBUILT_NAME, source: JSON.stringify(catalogue) });
    },
  };
}

/** As docs/browsers.md gives them. This lowers syntax, in scripts and styles, and adds no missing method. */
export const OLDEST_BROWSERS = { chrome: "105", firefox: "115", safari: "16.4" };

const site: UserConfig = {
  root: "src",
  base: "./",
  plugins: [contentBundle(), speechFolder(), rapierAsFile()],
  resolve: {
    alias: { "blob-polyfill": fileURLToPath(new URL("src/speech/native-blob.ts", import.meta.url)) },
  },
  // Only a worker imports it, and finding it late would reload the page.
  optimizeDeps: { include: ["soundswallower"] },
  build: {
    target: Object.entries(OLDEST_BROWSERS).map((browser) => browser.join("")),
    outDir: "../dist",
    emptyOutDir: true,
    chunkSizeWarningLimit: 1500,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      // As an entry beside the pages, the studio's worker shares their copy of Rapier.
      input: {
        index: "src/index.html",
        studio: "src/studio.html",
        "studio-worker": "src/games/course/studio/worker.ts",
      },
      output: {
        entryFileNames: ({ name }) => (name === "studio-worker" ? "[name].js" : "assets/[name]-[hash].js"),
        // Chromium then compiles the game as it loads, and not each function on the frame that first calls it.
        postBanner: ({ moduleIds }) =>
          moduleIds.some((id) => /[\\/](ecs|src[\\/](view|net|games))[\\/]/.test(id))
            ? "//# allFunctionsCalledOnLoad"
            : "",
      },
    },
  },
};

/** Programs for Node go two folders down, like their sources, from where they find the package's files. */
function forNode(outDir: string, input: string[]): UserConfig {
  const output = { chunkFileNames: "[name]-[hash].js" };
  return { build: { ssr: true, outDir, target: "node20", rolldownOptions: { input, output } } };
}

/** Libraries of many small files, which Node takes longer to find and link than a short command takes to run. */
const BUNDLED = ["@noble/hashes", "commander", "fastest-levenshtein", "jsonc-parser", "pure-rand", "zod"];

/** Each takes in what it imports, in this order, so that `--help` and `synthesize` load few files. */
const CHUNKS = [
  { name: "messages", test: /[\\/](problems|output|version)\.ts$/ },
  { name: "synthesizer", test: /[\\/](blame|feasible-ranges|profile)\.ts$/ },
];

const BUILDS: Record<string, UserConfig> = {
  cli: mergeConfig(forNode("dist/cli", ["src/cli/tandem.ts", "src/worker.ts", "src/library/index.ts"]), {
    plugins: [prebuiltCatalogue()],
    ssr: { noExternal: BUNDLED },
    build: {
      license: { fileName: "licenses.md" },
      // Loading the content is slow enough for a warning on a busy machine.
      rolldownOptions: { checks: { bundlerTimings: false }, output: { codeSplitting: { groups: CHUNKS } } },
    },
  }),
  tools: forNode("dist/tools", [
    "test/bench/bench.ts",
    "test/browser/screenshots.ts",
    "test/bench/replicate.ts",
    "test/audio/sounds.ts",
  ]),
};

export default defineConfig(({ mode }) => BUILDS[mode] ?? site);
