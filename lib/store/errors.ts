function describe(error: unknown): string {
  if (!(error instanceof Error)) return "";
  const { code } = error as { code?: unknown };
  return `${error.name} ${typeof code === "string" ? code : ""} ${error.message}`;
}

/** Another transaction took a unique value or removed a row first, or the two blocked each other. A retry settles it. */
export function isWriteConflict(error: unknown): boolean {
  return /\b(P2002|P2034|23503|23505|40P01)\b|UNIQUE constraint failed|UniqueConstraintViolation/.test(describe(error));
}

const FROM_DRIVER = /^(PrismaClient(?!Validation)|DriverAdapterError|AggregateError)|^Error E[A-Z]+ /;
const FROM_PG = /Connection terminated|timeout exceeded|not queryable|terminating connection/;
/** The database answered, and turned the statement down. */
const BAD_STATEMENT = /constraint|`(22|23|42|P0)\w{3}`|`SQLITE_(ERROR|MISMATCH|TOOBIG)`|\bP20(0\d|2[0-35])\b/i;

/** The database is away, full or not answering, as opposed to a fault in this program. */
export function isOutage(error: unknown): boolean {
  const description = describe(error);
  return (FROM_DRIVER.test(description) || FROM_PG.test(description)) && !BAD_STATEMENT.test(description);
}
