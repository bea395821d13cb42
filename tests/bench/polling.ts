import { once } from "node:events";
import { connect } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { countdown } from "./crowd.ts";
import { median, percentile, summarise } from "./statistics.ts";

/** Workers on kept-alive connections, spread evenly over the second. None sends a poll while its last is unanswered. */
export async function measurePolling(target, size) {
  let onFire = () => {};
  const [sockets, polls] = [[], []];
  for (let number = 0; number < size; number += 1) {
    const socket = connect({ host: "127.0.0.1", port: new URL(target.url).port, noDelay: true });
    await once(socket, "connect");
    sockets.push(socket);
    const paths = ["/check", `/online/${number}`];
    let [known, busy] = [0, false];
    socket.on("data", (bytes) => {
      busy = false;
      const latest = Number(/"id":(\d+)/.exec(bytes.toString())?.[1] ?? known);
      if (latest > known) onFire();
      known = latest;
    });
    polls.push(() => {
      if (!busy) socket.write(`GET ${paths.reverse()[0]} HTTP/1.1\r\nHost: bench\r\n\r\n`);
      busy = true;
    });
  }
  const timers = [];
  polls.forEach((poll, number) => setTimeout(() => timers.push(setInterval(poll, 500)), (number / size) * 1_000));

  await delay(2_000);
  const cpuMs = await target.cpuDuring(() => delay(3_000));
  const rounds = [];
  for (let round = 0; round < 3; round += 1) {
    await delay(130);
    const { done, count } = countdown(size, "saw the fire");
    onFire = count;
    const [times] = await Promise.all([done, target.fire(1)]);
    rounds.push({ alertP50Ms: median(times), alertP99Ms: percentile(times, 0.99) });
  }
  timers.forEach(clearInterval);
  for (const socket of sockets) socket.destroy();
  return { idleCpuPercent: cpuMs / 10, ...summarise(rounds) };
}
