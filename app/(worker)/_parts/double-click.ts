/** Phones may count each tap as a first click. */
const DOUBLE_TAP_MS = 400;
const FINGER_PX = 30;

/** The first click may put another button under the pointer, such as "Yes, leave". The second must not press it. */
export function ignoreSecondClicks(): void {
  let byTouch = false;
  let last = { timeStamp: -Infinity, clientX: 0, clientY: 0 };
  addEventListener("pointerdown", ({ pointerType }) => (byTouch = pointerType === "touch"), { capture: true });
  addEventListener(
    "click",
    (event) => {
      if (!(event.target instanceof Element) || !event.target.closest("button, a")) return;
      const { timeStamp, clientX, clientY, detail } = event;
      const isNear = Math.hypot(clientX - last.clientX, clientY - last.clientY) < FINGER_PX;
      const isSecond = detail > 1 || (byTouch && isNear && timeStamp - last.timeStamp < DOUBLE_TAP_MS);
      // Someone who keeps clicking does mean it in the end.
      if (isSecond && timeStamp - last.timeStamp < 2 * DOUBLE_TAP_MS) {
        event.preventDefault();
        event.stopImmediatePropagation();
      } else last = { timeStamp, clientX, clientY };
    },
    { capture: true },
  );
}
