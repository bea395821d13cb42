/** Once all have gone and the due list has been followed, nothing is due, and nothing is set aside for nobody. */
export function* checkNothingLeft({ task, due, people }) {
  const unreviewed = people.flatMap(({ id, parts }) => parts.filter(({ wave }) => wave.awaitsReviewOf(id)));
  for (const { for: purpose, count, cents } of task.spend.setAside) {
    if (purpose === "places" && count <= unreviewed.length) continue;
    if (count > 0 || cents > 0) yield ["setAside", `${cents} cents are still set aside for ${purpose} (${count})`];
  }
  for (const { workerId, what, reason, cents } of due) {
    yield ["stillDue", `The remedies never cleared ${what} of ${cents} cents, which is ${reason}`, workerId];
  }
}

export function* checkLog({ logs }) {
  for (const { level, msg, err } of logs) if (level === "error") yield ["serverError", `${msg}: ${err?.message}`];
}
