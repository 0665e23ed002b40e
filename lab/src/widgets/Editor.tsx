import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

import { clamp } from "../figures/scale";
import type { Place } from "./places";

/** Enough of a file's syntax to colour it. Whether it is right is for the C++ to say. */
export interface Colouring {
  /** Matched at the start of a line, and anywhere. */
  commentLine: RegExp;
  comment: RegExp;
  keyword: RegExp;
}

const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: "#5b6570" },
  { tag: tags.keyword, color: "#8a3b00", fontWeight: "600" },
  { tag: tags.number, color: "#005a8f" },
]);

const PAUSE_MS = 250;

function coloured(colouring: Colouring): Extension {
  const language = StreamLanguage.define({
    token(stream) {
      if ((stream.sol() && stream.match(colouring.commentLine)) || stream.match(colouring.comment))
        return "comment";
      if (stream.sol() && stream.match(colouring.keyword)) return "keyword";
      if (stream.match(/^\d+\.?\d*(e[-+]?\d+)?/i)) return "number";
      if (!stream.match(/^\w+/)) stream.next();
      return null;
    },
  });
  return [language, syntaxHighlighting(COLOURS)];
}

function diagnostic(text: Text, place: Place): Diagnostic {
  const line = text.line(clamp(place.line, 1, text.lines));
  const before = Array.from(line.text)
    .slice(0, place.column - 1)
    .join("");
  const word = /^([\w.]+|.?)/u.exec(line.text.slice(before.length))?.[0] ?? "";
  const from = line.from + before.length;
  return { from, to: from + word.length, severity: place.severity, message: place.message };
}

/** Without `onEdit` it only shows its text. Tab leaves it, as it does any other control. */
export function Editor(props: {
  label: string;
  text: string;
  colouring?: Colouring;
  places?: Place[];
  onEdit?: (text: string) => void;
  /** Scrolls this offset to the top whenever the object changes. */
  reveal?: { offset: number };
}): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>();
  const latest = useRef(props);
  latest.current = props;
  const handedOver = useRef(props.text);

  useLayoutEffect(() => {
    let pause: number | undefined;
    const handOver = () => {
      if (pause === undefined) return;
      clearTimeout(pause);
      pause = undefined;
      const text = editor.state.doc.toString();
      if (text !== editor.state.toText(handedOver.current).toString())
        latest.current.onEdit?.((handedOver.current = text));
    };
    const editor = (view.current = new EditorView({
      parent: holder.current ?? undefined,
      doc: props.text,
      extensions: [
        props.onEdit
          ? [lineNumbers(), lintGutter(), history(), EditorView.lineWrapping]
          : EditorState.readOnly.of(true),
        props.colouring ? coloured(props.colouring) : [],
        keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
        EditorView.contentAttributes.of({ "aria-label": props.label, tabindex: "0" }),
        // A dropped file is opened by the page, and not pasted at the cursor.
        EditorView.domEventHandlers({
          blur: handOver,
          drop: (event) => Boolean(event.dataTransfer?.files.length),
        }),
        EditorView.updateListener.of(({ docChanged }) => {
          if (!docChanged) return;
          clearTimeout(pause);
          pause = window.setTimeout(handOver, PAUSE_MS);
        }),
      ],
    }));
    return () => {
      clearTimeout(pause);
      editor.destroy();
    };
  }, []);

  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || props.text === handedOver.current) return;
    handedOver.current = props.text;
    const top = editor.scrollDOM.scrollTop;
    editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: props.text } });
    editor.scrollDOM.scrollTop = top;
  }, [props.text]);

  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || !props.places) return;
    const marks = props.places.map((place) => diagnostic(editor.state.doc, place));
    editor.dispatch(setDiagnostics(editor.state, marks));
  }, [JSON.stringify(props.places), props.text]);

  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || !props.reveal) return;
    const offset = Math.min(props.reveal.offset, editor.state.doc.length);
    editor.dispatch({ effects: EditorView.scrollIntoView(offset, { y: "start" }) });
  }, [props.reveal]);

  return <div class={props.onEdit ? "editor" : "editor listing"} ref={holder} />;
}
