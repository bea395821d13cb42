// From the address that a requester types to the URL that their tool needs. Each leaves its own result as it is.

/** Any page of the oTree server will do. The kit's path may name a room. */
export function oTreeUrl(typed: string): string {
  const [, server = "", path = "/retainer"] =
    /^((?:[a-z]+:\/\/)?[^/?#]*)(\/retainer\/(?:\w+|\{condition\}))?/i.exec(typed.trim()) ?? [];
  return `${server}${path}?seatId={seatId}`;
}

/** Sets one parameter, in place of any value that came along from a trial run. */
export function withParam(typed: string, name: string, value: string): string {
  const [, page = "", query = "", fragment = ""] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(typed.trim()) ?? [];
  const others = query.split("&").filter((pair) => pair !== "" && pair.split("=")[0] !== name);
  return `${page}?${[...others, `${name}=${value}`].join("&")}${fragment}`;
}
