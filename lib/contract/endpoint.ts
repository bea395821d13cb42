import type { z } from "zod";

/**
 * Who may call: `requester` is the admin token or an API key, sent as such or signed in with; `admin` leaves out API keys;
 * `seat` is open to any origin, because the seat token in the path is the credential.
 */
export type Access = "anyone" | "seat" | "requester" | "admin";

/**
 * Which task a route is about, when its path names none: that of the `fire`, `seat` or `payout` with its `id`; `none`;
 * or `callers`, if its handler leaves out the tasks that are not the caller's.
 */
export type Scope = "fire" | "seat" | "payout" | "none" | "callers";

/** One HTTP route. The server's routing, the OpenAPI document and the typed client all derive from these. */
export interface Endpoint {
  method: "GET" | "POST" | "PATCH" | "PUT" | "DELETE";
  /** With parameters in braces: `/api/tasks/{task}`. */
  path: string;
  summary: string;
  access: Access;
  /** Without this or a `task` in its path, the route is closed to a key that is limited to some tasks. */
  scope?: Scope;
  /** Makes the task that the body's `name` names. */
  createsTask?: true;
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
