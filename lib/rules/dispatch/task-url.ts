import { Refusal } from "../../contract/errors.ts";
import { isPlaceholder } from "../../contract/fields.ts";
import type { Fire, Params, Stay } from "../model/records.ts";
import { roleOfSeat } from "../groups/roles.ts";

/** Never taken from a worker's link: the retainer's secrets, and the names that it fills in itself. */
const RESERVED = new Set(
  [
    "workerId",
    "task",
    "token",
    "sig",
    "prolific_token",
    "seatToken",
    "groupId",
    "groupSize",
    "seat",
    "rehearsal",
    "getMoneyOwed",
  ].map((name) => name.toLowerCase()),
);

export function passableParams(params: Readonly<Record<string, string>>): Params {
  return Object.entries(params).filter(([name]) => name !== "" && !RESERVED.has(name.toLowerCase()));
}

/** `host:8080` only looks as if it had a scheme. */
const HAS_SCHEME = /^[a-z][a-z\d+.-]*:(?!\d{2,5}([/?#]|$))/i;

/** The full form of an address as a requester typed it. A path alone is taken to be on this server. */
export function resolveTaskUrl(typed: string, publicUrl: string, field = "url"): string {
  const full = HAS_SCHEME.test(typed) || typed.startsWith("/") ? typed : `//${typed}`;
  if (!URL.canParse(full, publicUrl) || /^https?:(?!\/\/)/i.test(full)) {
    throw new Refusal("invalid_request", `${field}: is not a web address. Try one like https://example.org/task.`);
  }
  const url = new URL(full, publicUrl);
  if (url.protocol === "http:" || url.protocol === "https:") return url.href;
  throw new Refusal("invalid_request", `${field}: must start with http:// or https://.`);
}

/**
 * Adds parameters, each once. The URL's own query is kept byte for byte, since it may be signed, and wins over what
 * is added, unless its value is empty or a placeholder.
 */
export function withParams(address: string, params: Params): string {
  const url = new URL(address);
  const query = url.search === "" ? [] : url.search.slice(1).split("&");
  const own = query.map((pair) => [...new URLSearchParams(pair)][0]);
  for (const [name, value] of params) {
    const pair = `${encodeURIComponent(name)}=${encodeURIComponent(value)}`;
    const index = own.findIndex((entry) => entry?.[0] === name);
    const ownValue = own[index]?.[1];
    if (ownValue === undefined) query.push(pair);
    else if (ownValue === "" || isPlaceholder(ownValue)) query[index] = pair;
  }
  url.search = query.join("&");
  return url.href;
}

const [OPEN, CLOSE, PERCENT] = [String.raw`(?:\{|%7B)`, String.raw`(?:\}|%7D)`, "%(?:25)?"];

/** `{name}`, Prolific's `{{%NAME%}}` and SONA's `%SURVEY_CODE%`, as typed or as a browser has encoded them. */
const PLACEHOLDER = new RegExp(
  [
    `${OPEN}{2}${PERCENT}(PROLIFIC_PID|STUDY_ID|SESSION_ID)${PERCENT}${CLOSE}{2}`,
    `${PERCENT}(SURVEY_CODE)${PERCENT}`,
    `${OPEN}(workerId|groupId|role|condition|seat|seatId|seatToken)${CLOSE}`,
  ].join("|"),
  "gi",
);

/** Fills in the placeholders after the host. `values` are by name, and the first of a name counts. */
export function fillPlaceholders(address: string, values: Params): string {
  const pathAt = address.indexOf("/", address.indexOf("//") + 2);
  const filled = address.slice(pathAt).replace(PLACEHOLDER, (_match, ...groups: (string | undefined)[]) => {
    const name = (groups[0] ?? groups[1] ?? groups[2] ?? "").toLowerCase();
    const value = values.find(([given]) => given.toLowerCase() === name)?.[1] ?? "";
    // In a path, dots alone would lead to another page.
    return /^\.\.?$/.test(value) ? "" : encodeURIComponent(value);
  });
  return address.slice(0, pathAt) + filled;
}

/** What tells one worker or seat from another, under Retainer's names and the platforms'. */
const PERSONAL = /^(workerId|PROLIFIC_PID|SESSION_ID|participantId|assignmentId|seatToken)$/i;
const OF_ONE_SEAT = /^(groupId|groupSize|seat|role|condition|rehearsal|simulated|STUDY_ID|getMoneyOwed)$/;

/** The personal parameters for which the address has a value of its own, as one has that was copied after a trial. */
function fixedParams(address: string): string[] {
  const isFixed = ([name, value]: Params[number]): boolean =>
    PERSONAL.test(name) && value !== "" && !isPlaceholder(value) && value.search(PLACEHOLDER) === -1;
  return [...new URL(address).searchParams].filter(isFixed).map(([name]) => name);
}

/** An address with a seat's token in it is one that somebody was sent to. All that was theirs is left out. */
function withoutTrial(address: string): string {
  if (!fixedParams(address).some((name) => /^seatToken$/i.test(name))) return address;
  const url = new URL(address);
  const isTheirs = (pair: string): boolean =>
    [PERSONAL, OF_ONE_SEAT].some((each) => each.test(pair.split("=")[0] ?? ""));
  url.search = url.search
    .slice(1)
    .split("&")
    .filter((pair) => !isTheirs(pair))
    .join("&");
  return url.href;
}

export function taskUrlWarnings(address: string): string[] {
  const names = new Intl.ListFormat("en").format(new Set(fixedParams(address)));
  if (!names) return [];
  const effect =
    withoutTrial(address) === address
      ? "Everyone arrives with that value, so your task cannot tell them apart."
      : "Each worker gets their own in its place, but check the rest of the URL.";
  return [`The task URL has one person's ${names} in it, as if it was copied after a trial. ${effect}`];
}

export interface SeatDetails {
  readonly number: number;
  readonly seatToken: () => string;
  readonly waitedMs: number;
  /** In a rehearsal, how many of the fire's members are simulated. */
  readonly simulated?: number;
}

export function taskUrlFor(fire: Fire, stay: Stay, seat: SeatDetails): string {
  if (fire.url === null) throw new Error(`Fire ${fire.id} sends nobody anywhere`);
  const assigned = Object.entries({
    role: roleOfSeat(fire.options, seat.number)?.name,
    condition: fire.condition,
  }).filter((param): param is [string, string] => typeof param[1] === "string");
  // A worker must not choose their own role or condition by editing their entry link.
  const passed = stay.params.filter(([name]) => !assigned.some(([own]) => own === name.toLowerCase()));
  const params: Params[number][] = [["workerId", stay.workerId], ...passed];
  // Old task pages read the seconds waited under this name.
  if (stay.origin === "legacy") params.push(["getMoneyOwed", String(Math.floor(seat.waitedMs / 1_000))]);
  if (fire.options.track) params.push(["seatToken", seat.seatToken()]);
  if (fire.mode === "together") {
    params.push(["groupId", fire.id], ["groupSize", String(fire.places)], ["seat", String(seat.number)]);
  }
  if (seat.simulated !== undefined) params.push(["rehearsal", "1"]);
  if (seat.simulated) params.push(["simulated", String(seat.simulated)]);
  const known: Params = [
    ["seatId", stay.id],
    ["PROLIFIC_PID", stay.workerId],
    ["SURVEY_CODE", stay.workerId],
    ["groupId", fire.id],
    ["seat", String(seat.number)],
  ];
  const added = [...params, ...assigned];
  return withParams(fillPlaceholders(withoutTrial(fire.url), [...known, ...added]), added);
}
