/** The object URL is kept for the life of the page, since nothing tells when the download has read it. */
export function saveFile(content: Blob, name: string): void {
  Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name }).click();
}
