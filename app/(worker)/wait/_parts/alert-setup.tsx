import { useState, type ReactNode } from "react";
import { Button } from "../../../_ui/button.tsx";
import { Card } from "../../../_ui/card.tsx";
import { testNotifications, testSound } from "../_stay/attention.ts";

/** Browsers allow sound and notifications only after a click, and this is the click. */
export function AlertSetup(): ReactNode {
  const [sound, setSound] = useState<boolean | null>(null);
  const [notifications, setNotifications] = useState<boolean | null>(null);
  const tested = sound !== null || notifications !== null;

  const test = (): void => {
    void testSound().then(setSound);
    void testNotifications().then(setNotifications);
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
