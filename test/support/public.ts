// What the files call a shape, stated apart from the product's code: any `shape` of points is renamed.
export function toPublic(value) {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return typeof value[0] === "number" ? value : value.map(toPublic);
  const nameOf = (key, field) =>
    key !== "shape" || !Array.isArray(field) ? key : field.length === 3 ? "triangle" : "polygon";
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [nameOf(key, field), toPublic(field)]));
}
