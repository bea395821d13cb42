import type { ReactNode } from "react";
import { Intro } from "./intro.tsx";

export function BadLink(): ReactNode {
  return (
    <Intro title="This link does not work">
      Part of its address is missing or wrong. Open the task again from the site where you found it. Anything that you
      have already earned is safe.
    </Intro>
  );
}
