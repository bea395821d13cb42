import { defineConfig } from "prisma/config";

const url = process.env.DATABASE_URL ?? "file:./data/retainer.db";
const kind = url.startsWith("file:") ? "sqlite" : "postgresql";

/** For Prisma's own tools. The product applies its migrations itself, and does not read this file. */
export default defineConfig({
  schema: `prisma/${kind}/schema.prisma`,
  migrations: { path: `prisma/${kind}/migrations` },
  datasource: { url },
  experimental: { externalTables: true },
  tables: { external: ["public.socket_io_attachments"] },
});
