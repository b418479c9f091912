/** Call it within the click: Safari refuses the clipboard after any wait, but takes a promise. */
export async function copyText(text: Promise<string>): Promise<void> {
  if (typeof ClipboardItem === "undefined") return navigator.clipboard.writeText(await text);
  const content = text.then((plain) => new Blob([plain], { type: "text/plain" }));
  await Promise.all([content, navigator.clipboard.write([new ClipboardItem({ "text/plain": content })])]);
}
