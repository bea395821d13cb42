import { useState, type ReactNode } from "react";
import { Button, buttonClass } from "../../_ui/button.tsx";
import { Card } from "../../_ui/card.tsx";
import { useApi } from "../_shared/server/api.ts";
import { Checkbox } from "../_shared/forms/fields.tsx";
import { Dialog } from "../_shared/widgets/modal.tsx";
import { saveFile } from "../_shared/widgets/save-file.ts";
import { WhenLoaded } from "../_shared/widgets/states.tsx";
import { describeFlow, drawFlow } from "./flow-picture.ts";

/** Enough for print. */
const PNG_SCALE = 3;

export function Data({ task }: { task: string }): ReactNode {
  const [pseudonyms, setPseudonyms] = useState(false);
  const [showsFlow, setShowsFlow] = useState(false);
  const href = (file: string): string =>
    `/api/tasks/${encodeURIComponent(task)}/${file}${pseudonyms ? "?pseudonyms=true" : ""}`;
  return (
    <Card title="Data for your paper">
      <div className="space-y-3">
        <p className="text-sm text-muted">
          One file has a row for each person in each wave. The other has a row for each seat, and shows who was grouped
          with whom.
        </p>
        <div className="flex flex-wrap gap-2">
          {["participants.csv", "seats.csv"].map((file) => (
            <a key={file} href={href(file)} download className={buttonClass()}>
              Download {file}
            </a>
          ))}
          <Button onClick={() => setShowsFlow(true)}>Show the flow of participants</Button>
        </div>
        <Checkbox
          label="Use pseudonyms, for sharing"
          hint="The same in both files. Entry parameters and what your task reported are left out, since they may hold ids."
          value={pseudonyms}
          onChange={setPseudonyms}
        />
      </div>
      {showsFlow && (
        <Dialog wide title="Flow of participants" onClose={() => setShowsFlow(false)}>
          {(close) => <Flow task={task} close={close} />}
        </Dialog>
      )}
    </Card>
  );
}

async function savePng(source: string, name: string): Promise<void> {
  const image = Object.assign(new Image(), { src: source });
  await image.decode();
  const size = { width: image.width * PNG_SCALE, height: image.height * PNG_SCALE };
  const canvas = Object.assign(document.createElement("canvas"), size);
  canvas.getContext("2d")?.drawImage(image, 0, 0, size.width, size.height);
  canvas.toBlob((blob) => blob && saveFile(blob, name));
}

function Flow({ task, close }: { task: string; close: () => void }): ReactNode {
  const loaded = useApi("getFlow", { task });
  return (
    <WhenLoaded value={loaded}>
      {(flow) => {
        const svg = drawFlow(flow);
        const source = `data:image/svg+xml,${encodeURIComponent(svg)}`;
        return (
          <div className="space-y-4">
            <img src={source} alt={describeFlow(flow)} className="mx-auto max-w-full rounded-lg" />
            <div className="flex flex-wrap justify-end gap-2">
              <Button onClick={close}>Close</Button>
              <Button onClick={() => saveFile(new Blob([svg], { type: "image/svg+xml" }), `${task}-flow.svg`)}>
                Download SVG
              </Button>
              <Button variant="primary" onClick={() => void savePng(source, `${task}-flow.png`)}>
                Download PNG
              </Button>
            </div>
          </div>
        );
      }}
    </WhenLoaded>
  );
}
