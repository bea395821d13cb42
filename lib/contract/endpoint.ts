import type { z } from "zod";

/**
 * Who may call: `requester` is the admin token, an API key or the console's cookie; `admin` leaves out API keys;
 * `seat` is open to any origin, because the seat token in the path is the credential.
 */
export type Access = "anyone" | "seat" | "requester" | "admin";

/** One HTTP route. The server's routing, the OpenAPI document and the typed client all derive from these. */
export interface Endpoint {
  method: "GET" | "POST" | "PATCH" | "PUT" | "DELETE";
  /** With parameters in braces: `/api/tasks/{task}`. */
  path: string;
  summary: string;
  access: Access;
  params?: z.ZodObject;
  query?: z.ZodObject;
  /** A JSON body, or `"file"` for a file's bytes. */
  body?: z.ZodType | "file";
  /** A JSON reply, or the media type of a download. */
  reply: z.ZodType | `text/${string}`;
  /** 200 unless given. */
  status?: number;
  idempotent?: true;
}

export type Endpoints = Record<string, Endpoint>;
