import { directionOf } from "../lib/contract/direction.ts";

// The bar lies over the page in a shadow tree. It moves nothing, takes no focus, and shares no style or key press with
// the page. Its styles are set through the DOM, which a Content Security Policy allows.

export interface Line {
  readonly heading?: string;
  readonly text?: string;
  readonly buttons: readonly (readonly [label: string, act: () => void])[];
}

type Slot = "message" | "notice";

const STYLES = {
  host: "all: initial; position: fixed; z-index: 2147483647; inset: auto 8px 8px; pointer-events: none",
  line: `display: flex; flex-wrap: wrap; align-items: center; justify-content: flex-end; gap: 8px 12px; box-sizing: border-box;
    width: fit-content; max-width: min(100%, 720px); max-height: 45vh; overflow: auto; pointer-events: auto; border-radius: 12px;
    background: #18211e; color: #fff; font: 16px/1.4 system-ui, sans-serif; box-shadow: 0 0 0 1px #fff5, 0 4px 16px #0005`,
  text: "flex: 1 1 260px; margin: 0; overflow-wrap: anywhere",
  button:
    "min-height: 44px; padding: 0 14px; border: 1px solid #a1b0aa; border-radius: 8px; font: inherit; cursor: pointer",
};
const KEPT_FROM_PAGE = ["keydown", "keyup", "keypress", "click", "mousedown", "mouseup", "pointerdown", "pointerup"];

function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, style = "", text = ""): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.style.cssText = style;
  made.textContent = text;
  return made;
}

function draw({ heading, text, buttons }: Line): HTMLElement {
  const place = text ? "margin: 8px auto 0; padding: 12px 16px" : "margin: 8px 0 0 auto; padding: 2px";
  const line = element("div", `${STYLES.line}; ${place}`);
  if (text) {
    const words = element("p", STYLES.text);
    if (heading) words.append(element("strong", "display: block", heading));
    words.appendChild(element("bdi", "display: block", text)).dir = directionOf(text) ?? "ltr";
    line.append(words);
  }
  for (const [index, [label, act]] of buttons.entries()) {
    const look = index === 0 && text ? "background: #5fd0b9; color: #07201b" : "background: none; color: inherit";
    const button = line.appendChild(element("button", `${STYLES.button}; ${look}`, label));
    button.addEventListener("click", act);
  }
  return line;
}

export class Bar {
  private readonly host = element("div", STYLES.host);
  private readonly slots: Record<Slot, HTMLElement> = { message: element("div"), notice: element("div") };

  constructor() {
    this.host.id = "retainer-bar";
    const region = this.host.attachShadow({ mode: "open" }).appendChild(element("section"));
    region.setAttribute("aria-label", "Retainer");
    for (const slot of Object.values(this.slots)) region.appendChild(slot).setAttribute("role", "alert");
    for (const type of KEPT_FROM_PAGE) this.host.addEventListener(type, (event) => event.stopPropagation());
    const move = (): void => {
      if (this.host.isConnected) this.place();
    };
    document.addEventListener("fullscreenchange", move);
    document.addEventListener("close", move, { capture: true });
  }

  /** Null takes the line down. */
  show(slot: Slot, line: Line | null): void {
    if (line) this.place();
    this.slots[slot].replaceChildren(...(line ? [draw(line)] : []));
    if (Object.values(this.slots).every((each) => !each.hasChildNodes())) this.host.remove();
  }

  /** Outside the body, which a task may replace, unless something else has the whole screen or all the clicks. */
  private place(): void {
    const modal = [...document.querySelectorAll("dialog[open]")].pop();
    const parent = modal ?? document.fullscreenElement ?? document.documentElement;
    if (this.host.parentNode !== parent) parent.append(this.host);
  }
}
