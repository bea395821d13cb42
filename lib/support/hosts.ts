const LOOPBACK = /^((.+\.)?localhost\.?|127(\.\d+){3}|\[::1\])$/;
/** Addresses of no machine or of a private network, and names that only a local resolver knows. */
const PRIVATE =
  /^((0|10|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))(\.\d+)+|\[(::|f[cde].*)\]|[^.[]+|.+\.(local|internal|lan))$/;

export function isLoopback(url: string): boolean {
  return LOOPBACK.test(new URL(url).hostname);
}

/** Whether the address could work from anywhere. It is judged by its form, and not tried. */
export function isPublicHost(url: string): boolean {
  return !isLoopback(url) && !PRIVATE.test(new URL(url).hostname);
}
