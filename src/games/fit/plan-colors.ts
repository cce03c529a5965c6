/** Of every plan of a room or a level. */
export const PLAN_COLORS = {
  page: "#fbf8f1",
  ink: "#26232e",
  floor: "#e9e2d2",
  furniture: "#a39a8a",
  ground: "#9ccf7c",
  real: "#6f6f78",
  virtual: "#c08a4a",
  item: "#2456b3",
};
