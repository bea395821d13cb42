import { blockWebSockets } from "./fixtures.ts";

const SEPARATOR = "\x1e";

/** The network between one page and its socket server, held to long-polling so that a test can lose packets. */
export class Wire {
  down = false;
  /** Sees each request's packets on their way up. Returning true loses the request and takes the wire down. */
  cutsUp = () => false;
  /** The same, for packets on their way to the page. */
  cutsDown = () => false;
  /** May change a packet on its way to the page, or on its way up. */
  rewrite = (packet) => packet;

  /** Pass as `before`. */
  attach = async (page) => {
    await blockWebSockets(page);
    await page.route(/socket\.io/, (route) => this.carry(route));
  };

  repair() {
    this.down = false;
    this.cutsUp = this.cutsDown = () => false;
  }

  async carry(route) {
    const through = (text) => text.split(SEPARATOR).map(this.rewrite).join(SEPARATOR);
    const sent = route.request().postData();
    this.down ||= sent !== null && this.cutsUp(sent);
    // A poll that is in flight fails when its page closes.
    const response = this.down ? null : await route.fetch(sent ? { postData: through(sent) } : {}).catch(() => null);
    const body = await response?.text().catch(() => undefined);
    this.down ||= body !== undefined && this.cutsDown(body);
    return this.down || body === undefined ? route.abort() : route.fulfill({ response, body: through(body) });
  }
}
