/** Something that the operator has to mend. The command line prints its one line, and no stack. */
export class SetupError extends Error {
  override readonly name = "SetupError";
}

/** The first line of whatever was thrown. */
export function causeOf(error: unknown): string {
  if (error instanceof AggregateError) return causeOf(error.errors[0]);
  return (error instanceof Error ? error.message : String(error)).trim().split("\n")[0] ?? "";
}
