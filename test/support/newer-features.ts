import { createRequire } from "node:module";

/** MDN's record of which version of each browser brought each feature. */
const { api, css, javascript } = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** The first version that had it without a flag or another name. Endless, if none has. */
function firstVersion(feature, browser) {
  const plain = [feature.__compat?.support[browser] ?? []]
    .flat()
    .filter(({ flags, prefix, alternative_name }) => !(flags || prefix || alternative_name));
  const versions = plain.map(({ version_added }) =>
    Number.parseFloat(String(version_added).replace("≤", "")),
  );
  return Math.min(...versions.filter(Number.isFinite));
}

/** What a browser has never had is not new: the page asks for that, as it does for WebXR. */
function cameAfter(feature, browsers) {
  return Object.entries(browsers).some(([browser, oldest]) => {
    const first = firstVersion(feature, browser);
    return Number.isFinite(first) && first > Number(oldest);
  });
}

const partsOf = (group) => Object.entries(group).filter(([name]) => name !== "__compat");

/** Every global and each of its members, with whether it `isNewer` than any of these browsers, such as `{ chrome: 105 }`. */
export function scriptFeatures(browsers) {
  return [...partsOf(javascript.builtins), ...partsOf(api)].flatMap(([owner, feature]) => [
    { owner: "globalThis", name: owner, isNewer: cameAfter(feature, browsers) },
    ...partsOf(feature)
      .map(([key, member]) => ({
        owner,
        name: key.replace(/_static$/, ""),
        isNewer: cameAfter(member, browsers),
      }))
      // The rest are events, options and notes.
      .filter(({ name }) => name !== owner && /^[a-zA-Z\d]+$/.test(name)),
  ]);
}

/** For each newer property, value, function, selector, rule and unit, a pattern that finds it in a style sheet. */
export function newerStyles(browsers) {
  const newer = (group) =>
    partsOf(group).flatMap(([name, feature]) => (cameAfter(feature, browsers) ? name : []));
  const values = partsOf(css.properties).flatMap(([property, feature]) =>
    newer(feature).map((value) => `[{;]${property}:${value}[;}]`),
  );
  const functions = [css.types, css.types.color, css.types.image].flatMap(newer);
  return [
    ...newer(css.properties).map((name) => `[{;]${name}:`),
    ...values,
    ...functions.map((name) => `[^\\w-]${name}\\(`),
    ...newer(css.selectors).map((name) => `:${name}(?![\\w-])(?=[^;}]*\\{)`),
    ...newer(css["at-rules"]).map((name) => `@${name}\\b`),
    // MDN files units by family.
    "\\d([dsl]v(h|w|min|max)|r?lh|cq[whib])\\b",
  ].map((pattern) => new RegExp(pattern));
}
