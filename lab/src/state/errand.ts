// Work that a user asks for once, and that changes the state when it is done.
import { signal } from "@preact/signals";

import { messageOf } from "../text";
import { notice } from "./store";

/** How many are under way. */
export const errands = signal(0);

/** The page is busy meanwhile, and a failure becomes its notice. */
export function runErrand(work: () => Promise<void>): void {
  errands.value++;
  void work()
    .catch((error: unknown) => (notice.value = messageOf(error)))
    .finally(() => errands.value--);
}
