/**
 * Fixes the heights of the parts of a panel, so that a button in it stays under the pointer while the text around it changes.
 * Returns the way to release them.
 */
export function holdHeights(panel: Element, parts: string): () => void {
  const held = [...panel.querySelectorAll<HTMLElement>(parts)];
  const heights = held.map((part) => part.getBoundingClientRect().height);
  for (const [i, { style }] of held.entries())
    Object.assign(style, { height: `${heights[i]}px`, flex: "none", overflowY: "clip" });
  return () => {
    for (const { style } of held) Object.assign(style, { height: "", flex: "", overflowY: "" });
  };
}
