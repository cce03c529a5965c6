export function atMost(name, value, limit, digits = 2) {
  return [name, value.toFixed(digits), `≤ ${limit}`, value <= limit];
}

export function atLeast(name, value, limit, digits = 2) {
  return [name, value.toFixed(digits), `≥ ${limit}`, value >= limit];
}

/** A figure that has no limit. */
export function shown(name, value, digits = 2) {
  return [name, value.toFixed(digits), "", true];
}
