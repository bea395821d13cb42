import type { Seat } from "./seat.ts";

/** A name with several values, as checkboxes give, has a list. */
function fieldsOf(form: FormData): Record<string, unknown> {
  return Object.fromEntries(
    [...form].map(([name, value]) => [name, form.getAll(name).length > 1 ? form.getAll(name) : value]),
  );
}

/** A form with `data-retainer-finish` reports when it is submitted, with its fields. Anything else reports when clicked. */
export function followMarks(seat: Seat): void {
  const problem = document.createElement("p");
  problem.setAttribute("role", "alert");

  function onMarked(event: Event): void {
    const marked = event.target instanceof Element && event.target.closest("[data-retainer-finish]");
    if (!marked || event.defaultPrevented) return;
    const isForm = marked instanceof HTMLFormElement;
    if (isForm !== (event.type === "submit")) return;
    event.preventDefault();
    problem.remove();
    marked.setAttribute("aria-busy", "true");
    const info = isForm ? fieldsOf(new FormData(marked, (event as SubmitEvent).submitter)) : undefined;
    const payoffCents = marked.getAttribute("data-retainer-payoff-cents") ?? undefined;
    seat
      .finish(marked.getAttribute("data-retainer-finish") || "completed", info, { payoffCents })
      .catch((error: unknown) => {
        marked.removeAttribute("aria-busy");
        problem.textContent = (error as Error).message;
        marked.after(problem);
      });
  }

  document.addEventListener("click", onMarked);
  document.addEventListener("submit", onMarked);
}
