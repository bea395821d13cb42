// The waiting page shows notifications through this, where its own would be refused or would go with the page.

/** @typedef {Event & { notification: Notification, waitUntil(work: Promise<unknown>): void }} Click */
/** @typedef {{ clients: { matchAll(options: object): Promise<{ url: string, focus(): Promise<unknown> }[]> } }} Scope */

self.addEventListener("notificationclick", (clicked) => {
  const event = /** @type {Click} */ (clicked);
  event.notification.close();
  const pages = /** @type {Scope} */ (/** @type {unknown} */ (self)).clients.matchAll({
    type: "window",
    includeUncontrolled: true,
  });
  event.waitUntil(pages.then((all) => all.find(({ url }) => new URL(url).pathname === "/wait")?.focus()));
});
