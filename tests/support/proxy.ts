import { once } from "node:events";
import { connect, createServer } from "node:net";

/** A TCP proxy on loopback, for breaking the connections that pass through it. */
export class FaultyProxy {
  links = new Set();
  mode = "pass";
  /** How often a client has spoken after being answered. */
  roundTrips = 0;

  /** `target` gives the address for each new connection. */
  static async start(target) {
    const proxy = new FaultyProxy();
    proxy.server = createServer({ noDelay: true }, (client) => proxy.accept(client, target()));
    await once(proxy.server.listen(0, "127.0.0.1"), "listening");
    proxy.port = proxy.server.address().port;
    return proxy;
  }

  /** Stands in front of a PostgreSQL database, and has the `url` that leads through it. */
  static async before(databaseUrl) {
    const url = new URL(databaseUrl);
    const target = { host: url.hostname, port: Number(url.port || 5_432) };
    const proxy = await FaultyProxy.start(() => target);
    url.host = `127.0.0.1:${proxy.port}`;
    return Object.assign(proxy, { url: url.href });
  }

  accept(client, target) {
    if (this.mode === "refuse") return client.destroy();
    const link = { ends: [client, connect({ ...target, noDelay: true })], silent: this.mode === "silent" };
    this.links.add(link);
    link.ends[1].on("data", () => (link.awaitsAnswer = false));
    client.on("data", () => {
      if (!link.awaitsAnswer) this.roundTrips += 1;
      link.awaitsAnswer = true;
    });
    for (const [from, to] of [link.ends, link.ends.toReversed()]) {
      from.on("data", (bytes) => link.silent || to.write(bytes));
      from.on("error", () => {});
      from.on("close", () => {
        if (!link.silent) to.end();
        if (to.destroyed) this.links.delete(link);
      });
    }
  }

  /** Closes every connection, and with `refuse` each new one too. */
  cut(mode = "refuse") {
    this.mode = mode;
    for (const link of this.links) for (const end of link.ends) end.destroy();
  }

  /** Leaves connections half open for good: nothing more passes, and neither end hears of the other closing. */
  silence(chosen = () => true) {
    for (const link of this.links) link.silent ||= chosen();
  }

  heal() {
    this.mode = "pass";
  }

  close() {
    this.cut();
    this.server.close();
  }
}
