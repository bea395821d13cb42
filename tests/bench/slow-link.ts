import { once } from "node:events";
import { connect, createServer } from "node:net";

/** A poor mobile connection: 1.6 Mbit/s each way. */
export const SLOW_LINK = { bytesPerMs: 200, roundTripMs: 150 };
const PACKET_BYTES = 1_460;

/** One direction of the link, which all connections share. It delivers in order. */
class Wire {
  freeAt = 0;
  queue = [];

  send(bytes, deliver) {
    this.freeAt = Math.max(this.freeAt, performance.now()) + bytes / SLOW_LINK.bytesPerMs;
    if (this.queue.push({ at: this.freeAt + SLOW_LINK.roundTripMs / 2, deliver }) === 1) this.drain();
  }

  drain() {
    while (this.queue[0]?.at <= performance.now()) this.queue.shift().deliver();
    if (this.queue.length > 0) setTimeout(() => this.drain(), this.queue[0].at - performance.now());
  }

  carry(from, to) {
    from.on("data", (chunk) => {
      for (let start = 0; start < chunk.length; start += PACKET_BYTES) {
        const packet = chunk.subarray(start, start + PACKET_BYTES);
        this.send(packet.length, () => to.write(packet));
      }
    });
    from.on("close", () => this.send(0, () => to.end()));
    from.on("error", () => {});
  }
}

/**
 * A proxy to a server on this machine, as slow as that link. Chromium's own throttling charges nothing for opening a
 * connection, and here that takes a round trip.
 */
export async function openSlowLink(serverUrl) {
  const [up, down] = [new Wire(), new Wire()];
  const proxy = createServer({ noDelay: true }, (browser) => {
    const server = connect({ host: "127.0.0.1", port: new URL(serverUrl).port, noDelay: true });
    down.carry(server, browser);
    browser.on("error", () => {});
    setTimeout(() => (browser.destroyed ? server.destroy() : up.carry(browser, server)), SLOW_LINK.roundTripMs);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${proxy.address().port}`, close: () => proxy.close() };
}
