import type { WorkerState } from "@/lib/contract/stays.ts";
import type { Stay } from "../_stay/stay.ts";
import type { View } from "../_stay/view.ts";

export interface RoomProps {
  stay: Stay;
  view: View;
  /** The view's state, known to have come. */
  state: WorkerState;
}
