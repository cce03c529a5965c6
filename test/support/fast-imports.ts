import { beforeAll } from "vitest";

// Vitest turns each use of an import into a look-up in its module's object, which V8 keeps as a hash table. That makes the
// simulation much slower than when it is built. V8 gives an object a fast shape once it has been used as a prototype.
beforeAll(() => {
  for (const { exports } of globalThis.__vitest_worker__?.evaluatedModules?.idToModuleMap.values() ?? []) {
    if (typeof exports !== "object") continue;
    const heir = Object.create(exports);
    for (const _ in heir) break;
  }
});
