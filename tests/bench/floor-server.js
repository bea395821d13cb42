// The floor: bare Socket.IO with the product's heartbeat, no database and no rules.
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { Server } from "socket.io";

let count = 0;
const http = createServer(async (request, response) => {
  await json(request);
  const id = `id${(count += 1)}`;
  if (request.url.endsWith("/fires")) io.emit("alert", { fireId: id, expiresInMs: 30_000, kind: "race" });
  response.end(JSON.stringify({ id, token: id }));
});
http.keepAliveTimeout = 60_000;

const io = new Server(http, JSON.parse(process.env.HEARTBEAT));
io.on("connection", (socket) => {
  socket.on("claim", (_message, acknowledge) => acknowledge({ outcome: "full" }));
  socket.emit("state", { phase: "waiting" });
});
http.listen(0, "127.0.0.1", 16_384, () => console.log(`running on http://127.0.0.1:${http.address().port}`));
