/** Hands the browser a file to save, under a name made from a title. */
export function download(title: string, extension: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  const words = title.toLowerCase().match(/[\p{L}\p{M}\d]+/gu) ?? ["hydroeta"];
  link.download = `${words.join("-").slice(0, 120)}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
