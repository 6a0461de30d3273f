// Makes a double click do what one click does. Its first click may change what is under the pointer, so the second could
// otherwise delete the next card, press the button that took the first one's place, or edit the case that has just opened.
//
// The later presses of a double or triple click are therefore kept from the page, with two exceptions. Both need every press
// to be on the same element:
// - A button that steps, such as Zoom in or Undo, counts every click. It says so by `data-repeats`.
// - The press itself and the `dblclick` event get through, so a word is still selected, and the stage can add a vertex.

const CONTROL = "button, a, summary, label, .surface";

let isLater = false;

/** Whether the press in hand is the second or third of a run. A pointer event cannot tell, since it has no count of clicks. */
export const isLaterPress = (): boolean => isLater;

export function startGuardingDoubleClicks(): void {
  let pressed: Element | undefined;
  let isOnSameElement = true;
  let isOnAnother = false;

  function on(type: "mousedown" | "click" | "dblclick", passes: (event: MouseEvent) => boolean): void {
    function guard(event: MouseEvent): void {
      if (passes(event)) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    }
    addEventListener(type, guard, { capture: true });
  }

  function notePress(event: PointerEvent): void {
    const target = event.target as Element;
    const control = target.closest(CONTROL) ?? target;
    isOnAnother = control !== pressed;
    pressed = control;
    isLater = false;
  }

  addEventListener("pointerdown", notePress, { capture: true });
  on("mousedown", ({ detail }) => {
    isLater = detail > 1;
    isOnSameElement = !isLater || (isOnSameElement && !isOnAnother);
    return isOnSameElement;
  });
  on("click", ({ detail }) => detail <= 1 || (isOnSameElement && !!pressed?.matches("[data-repeats]")));
  on("dblclick", () => isOnSameElement);
}
