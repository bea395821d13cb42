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
/** The statement was turned down, and would be again. */
const BAD_STATEMENT = [
  /constraint/i,
  // Prisma's codes, but for those of a raw query (2010), a time-out (2024, 2028) or a connection (2036, 2037).
  /\bP20(0\d|1[1-9]|2[0-35-79]|3[03])\b/,
  // PostgreSQL's classes. Its code for a wrong count of values is one that poolers also use for their outages.
  /`(0A|21|22|23|42|54|P0)\w{3}`|bind message/,
  /`SQLITE_(ERROR|MISMATCH|RANGE|TOOBIG)`/,
  // The SQLite driver's, for a value that it cannot pass on.
  /\bERR_(INVALID_ARG_\w+|OUT_OF_RANGE)\b/,
];

/** The database is away, full or not answering, as opposed to a fault in this program. */
export function isOutage(error: unknown): boolean {
  const description = describe(error);
  return (
    (FROM_DRIVER.test(description) || FROM_PG.test(description)) &&
    !BAD_STATEMENT.some((sign) => sign.test(description))
  );
}
