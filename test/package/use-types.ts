// Type-checked by .ci/check-package, in an empty project that has installed the package.

import { type Level, loadContent, synthesize } from "tandem-vr";

const content = await loadContent();
export const level: Level = await synthesize(content, { mean: 0.5 });
// @ts-expect-error Without real types, this would pass.
await synthesize(content, { mean: "high" });
