import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** A program's webhook endpoint. It answers with the given statuses in turn, each alone or with its headers, and then with 204. */
export async function openReceiver(statuses = []) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => undefined);
    if (body !== undefined) requests.push({ headers: request.headers, body });
    const [status = 204, headers] = [statuses.shift()].flat();
    response.writeHead(status, { location: "/moved", ...headers }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}/hook`, requests, close };
}
