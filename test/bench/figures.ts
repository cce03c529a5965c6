export function atMost(name, value, limit, digits = 2) {
  return [name, value.toFixed(digits), `≤ ${limit}`, value <= limit];
}

export function atLeast(name, value, limit, digits = 2) {
  return [name, value.toFixed(digits), `≥ ${limit}`, value >= limit];
}
