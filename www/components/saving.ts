// Handing a file to the user.

export function download(content: BlobPart, type: string, title: string, ending: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  const name =
    title
      .replace(/[^\p{L}\p{N}_]+/gu, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 60) || "link";
  Object.assign(document.createElement("a"), { href, download: name + ending }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
