/** A ref for an element that a link's fragment may name. Pages are drawn after the browser has looked for it. */
export function scrollIfNamed(element: HTMLElement | null): void {
  if (element && location.hash === `#${element.id}`) element.scrollIntoView();
}
