export function download(content: Blob, title: string | null | undefined, extension: string): void {
  const stem = title
    ?.toLowerCase()
    .replace(/[^\p{L}\d]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = `${stem || "scenario"}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
