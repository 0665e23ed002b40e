/** Offers the content as a download. */
export function saveFile(name: string, content: BlobPart, type: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  // The browser may read it only after it has asked where to save.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
