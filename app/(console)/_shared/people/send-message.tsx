import { useState, type ReactNode } from "react";
import { LIMITS } from "@/lib/contract/limits.ts";
import type { MessageRequest } from "@/lib/contract/seats.ts";
import { Button, type ButtonLook } from "../../../_ui/button.tsx";
import { plural } from "../../../_ui/format.ts";
import { Callout } from "../../../_ui/tone.tsx";
import { TextField } from "../forms/fields.tsx";
import { Form } from "../forms/form.tsx";
import { api, useAction } from "../server/api.ts";
import { Dialog } from "../widgets/modal.tsx";
import { Problem } from "../widgets/states.tsx";

interface MessageProps extends Pick<MessageRequest, "seatId" | "groupId">, ButtonLook {
  task: string;
  /** Who gets it: "everyone at the task". */
  to: string;
  label?: string;
}

/** A message for those who are at the task. */
export function SendMessage({ task, seatId, groupId, to, label = "Message", ...look }: MessageProps): ReactNode {
  const [open, setOpen] = useState(false);
  const [message, setMessage] = useState("");
  const send = useAction(() => api.sendMessage({ task, seatId, groupId, message }));
  const { result } = send;
  const start = (): void => {
    send.reset();
    setMessage("");
    setOpen(true);
  };
  return (
    <>
      <Button size="small" aria-label={`Message ${to}`} {...look} onClick={start}>
        {label}
      </Button>
      {open && (
        <Dialog title={`Message ${to}`} onClose={() => setOpen(false)}>
          {(close) => (
            <Form onSubmit={send.run}>
              <TextField
                label="Message"
                hint="It shows in a bar on pages that load seat.js. They cannot reply."
                required
                maxLength={LIMITS.announcementLength}
                value={message}
                onChange={setMessage}
              />
              <Problem error={send.error} />
              {result && (
                <Callout tone={result.here === result.seats ? "good" : "warn"}>
                  Sent to {plural(result.seats, "seat")}.{" "}
                  {result.here < result.seats &&
                    `For ${result.seats - result.here} of them no page is open with the script, so it waits for one, or for them to open their link again.`}
                </Callout>
              )}
              <div className="flex flex-wrap justify-end gap-2">
                <Button onClick={close}>Close</Button>
                <Button type="submit" variant="primary" aria-disabled={send.pending}>
                  Send
                </Button>
              </div>
            </Form>
          )}
        </Dialog>
      )}
    </>
  );
}
