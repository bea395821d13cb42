import { useState, type ReactNode } from "react";
import { Button } from "../../../_ui/button.tsx";
import { Card } from "../../../_ui/card.tsx";
import { testNotifications, testSound } from "../_stay/attention.ts";

/** It lasts as long as the page does, through any number of questions. */
const found: Record<"sound" | "notifications", boolean | null> = { sound: null, notifications: null };

async function check(what: keyof typeof found, test: () => Promise<boolean>): Promise<boolean> {
  return (found[what] = await test());
}

/** Browsers allow sound and notifications only after a click, and this is the click. */
export function AlertSetup(): ReactNode {
  const [sound, setSound] = useState(found.sound);
  const [notifications, setNotifications] = useState(found.notifications);
  const tested = sound !== null || notifications !== null;

  const test = (): void => {
    void check("sound", testSound).then(setSound);
    void check("notifications", testNotifications).then(setNotifications);
  };

  return (
    <Card className="flex flex-col gap-3 sm:flex-row sm:items-center sm:justify-between">
      <p role="status" className="text-sm text-muted">
        {!tested && "Get a chime and a desktop notification, so that you do not miss a task."}
        {sound === true && "Sound is on. If you heard no chime, turn up the volume. "}
        {sound === false && "This browser cannot play sound. "}
        {notifications === true && "Notifications are on."}
        {notifications === false && "This browser does not allow notifications here, so keep this tab in sight."}
      </p>
      <Button variant={tested ? "secondary" : "primary"} className="shrink-0" onClick={test}>
        {tested ? "Test alerts again" : "Turn on alerts"}
      </Button>
    </Card>
  );
}
