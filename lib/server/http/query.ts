import { unescape } from "node:querystring";
import type { FastifyRequest } from "fastify";
import { isPlaceholder } from "../../contract/fields.ts";
import { LIMITS } from "../../contract/limits.ts";

// The one reader of links. Mail clients, HTML, platforms and typing all change a link on its way. What is mended here is
// only what cannot have been meant, and only in the parameters that are ours: the others pass on as they came.

export type Fields = Readonly<Record<string, string>>;
type Pair = [name: string, value: string];

const IDS = ["workerId", "PROLIFIC_PID", "participantId"];
/** Their values have no spaces or punctuation of their own. */
const CODES = ["seatToken", "outcome", "sig", "key", "STUDY_ID", "SESSION_ID", "prolific_token"];
const OURS = ["task", ...IDS, ...CODES];
const OUR_NAME = `(?:${OURS.map((name) => name.replace("_", "_?").replace(/(?<=[a-z])[A-Z]/, "_?$&")).join("|")})`;

/** `&amp;`, however often it was escaped, and also with its semicolon percent-encoded. */
const ESCAPES = "(?:amp(?:;|%3B))*";
const AMPERSAND = new RegExp(`&${ESCAPES}`, "i");
const BEFORE_ANY_NAME = /\?(?=[\w.-]+=)/;
const BEFORE_OUR_NAME = new RegExp(
  `(?:;|\\\\u0026|%5Cu0026)(?=${OUR_NAME}=)|(?:%26${ESCAPES}|%3F)(?=${OUR_NAME}(?:=|%3D))`,
  "i",
);
const BEFORE_AN_ID = new RegExp(`\\?(?=(?:${IDS.join("|")})=)`);
const INVISIBLE = /[\u00AD\u200B\u200E\u200F\u2060\uFEFF]/g;

function decode(text: string): string {
  return unescape(text.replaceAll("+", " "));
}

function plain(name: string): string {
  return name.replace(/[^a-z]/gi, "").toLowerCase();
}

function ourName(name: string): string | undefined {
  return OURS.find((ours) => plain(ours) === plain(name));
}

/** One stretch between ampersands, which may be several parameters that were joined in some other way. */
function pairsOf(part: string, hasId: boolean, depth = 0): Pair[] {
  const at = part.search(new RegExp(`=|(?<=^${OUR_NAME})%3D`, "i"));
  if (at === -1) return part === "" ? [] : [[decode(part), ""]];
  const name = decode(part.slice(0, at).replace(/^\?+/, ""));
  const isEncoded = part[at] === "%";
  const value = part.slice(at + (isEncoded ? 3 : 1));
  if (isEncoded && /%26/.test(value)) return readPairs(unescape(part));
  const joints =
    depth > LIMITS.entryParams ? [] : ourName(name) ? [BEFORE_ANY_NAME, BEFORE_OUR_NAME] : hasId ? [] : [BEFORE_AN_ID];
  const [joint] = joints
    .map((pattern) => pattern.exec(value))
    .filter((match) => match !== null)
    .sort((a, b) => a.index - b.index);
  if (!joint) return [[name, decode(value)]];
  return [
    [name, decode(value.slice(0, joint.index))],
    ...pairsOf(value.slice(joint.index + joint[0].length), hasId, depth + 1),
  ];
}

function readPairs(query: string): Pair[] {
  const parts = query.split(AMPERSAND);
  const hasId = parts.some((part) => IDS.includes(part.split("=")[0] ?? ""));
  const pairs = parts.flatMap((part) => pairsOf(part, hasId));
  // A mail's source writes each "=" as "=3D".
  const isQuotedPrintable = pairs.length > 1 && pairs.every(([, value]) => value.startsWith("3D"));
  return isQuotedPrintable ? pairs.map(([name, value]) => [name, value.slice(2)]) : pairs;
}

/** Without what a sentence or its markup has left on the end of the link. */
export function withoutTail(value: string): string {
  return value.replace(/[\s.,;:!?)\]>"'”’*]+$/u, "");
}

function cleanValue(name: string, typed: string, isLast: boolean): string {
  const value = typed.replace(INVISIBLE, "").trim();
  if (isPlaceholder(value)) return value;
  const unquoted = value.replace(/^["'“‘](.+)["'”’]$/u, "$1");
  if (CODES.includes(name)) return withoutTail(unquoted).replace(/\s/g, "");
  if (!IDS.includes(name)) return value;
  // A plus in a link stands for a space, which no address has.
  if (/^[\w. -]+@[\w.-]+$/.test(unquoted) && !unquoted.includes(" @")) return unquoted.replaceAll(" ", "+");
  // Only an id that is plainly a code can be told from the full stop after it.
  const bare = withoutTail(unquoted);
  return isLast && /^[\w-]+$/.test(bare) && /\d/.test(bare) ? bare : unquoted;
}

/** A link's parameters. Of several with one name, the first that was filled in counts. */
export function readQuery(query: string): Fields {
  const pairs = readPairs(query);
  const fields = new Map<string, string>();
  for (const [index, [typed, value]] of pairs.entries()) {
    const ours = ourName(typed);
    const name = ours !== undefined && (typed === ours || !pairs.some(([other]) => other === ours)) ? ours : typed;
    const earlier = fields.get(name);
    if (earlier !== undefined && (name !== ours || (earlier !== "" && !isPlaceholder(earlier)))) continue;
    fields.set(name, name === ours ? cleanValue(name, value, index === pairs.length - 1) : value);
  }
  return Object.fromEntries(fields);
}

export function queryOf({ url }: FastifyRequest): Fields {
  return readQuery(url.includes("?") ? url.slice(url.indexOf("?") + 1) : "");
}

/** Mends the start of a worker's link: `//join`, `/Join`, and a query that begins with `&` or an encoded `?`. */
export function mendPath(url: string): string {
  return url.replace(/^\/+(join|finish)\/?(\?|&|%3F|$)/i, (_start, page: string) => `/${page.toLowerCase()}?`);
}

/** A browser is fetching the link in case it is clicked, so nobody has asked for what it does. */
export function isPrefetch({ headers }: FastifyRequest): boolean {
  const purposes = [headers["sec-purpose"], headers.purpose, headers["x-purpose"], headers["x-moz"]];
  return purposes.some((purpose) => /prefetch|preview/i.test(String(purpose)));
}
