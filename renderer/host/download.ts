// Hands a file to the browser's downloads.

/** A name that every system takes. */
export function fileNameFor(name: string, extension: string): string {
  const stem = [...name.replace(/[^\p{L}\p{M}\p{N}°=,+-]+/gu, " ").trim()].slice(0, 60).join("");
  return `${stem || "trivisit"}.${extension}`;
}

export function download(file: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
