import type { JSX } from "preact";
import { useRef } from "preact/hooks";

import { openFiles } from "./openFiles";

/** Does what a drop does, for a keyboard or a phone. */
export function OpenButton(props: { label: string; main?: boolean }): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  return (
    <>
      <button class={props.main ? "main" : undefined} onClick={() => chooser.current?.click()}>
        {props.label}
      </button>
      <input
        type="file"
        multiple
        hidden
        ref={chooser}
        onChange={({ currentTarget }) => {
          openFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = ""; // so that the same file can be chosen again
        }}
      />
    </>
  );
}
