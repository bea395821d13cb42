function describe(error: unknown): string {
  if (!(error instanceof Error)) return "";
  const { code } = error as { code?: unknown };
  return `${error.name} ${typeof code === "string" ? code : ""} ${error.message}`;
}

/** Another transaction took a unique value first, or the two blocked each other. Trying again settles it. */
export function isWriteConflict(error: unknown): boolean {
  return /\b(P2002|P2034|23505|40P01)\b|UNIQUE constraint failed|UniqueConstraintViolation/.test(describe(error));
}

/** The database is away, full or not answering, as opposed to a fault in this program. */
export function isOutage(error: unknown): boolean {
  const fromDriver = /^(PrismaClient(?!Validation)|DriverAdapterError|SqliteError|AggregateError)|^Error E[A-Z]+ /;
  const fromPg = /Connection terminated|timeout exceeded|Query read timeout|not queryable|terminating connection/;
  const description = describe(error);
  return fromDriver.test(description) || fromPg.test(description);
}
