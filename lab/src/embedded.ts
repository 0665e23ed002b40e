/** The text of one of the data elements in page.html. */
export function embedded(id: "opening" | "wasm" | "worker" | "licences"): string {
  const text = document.getElementById(id)?.textContent;
  if (!text) throw new Error(`This copy of the lab is damaged: it has no ${id}.`);
  return text;
}
