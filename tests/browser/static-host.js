// The plainest host there is: web/dist under a sub-path, with no special headers and no media type for WebAssembly.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";

const prefix = "/some/sub-path/";
const types = { html: "text/html", js: "text/javascript", css: "text/css" };

createServer(async (request, response) => {
  const { pathname } = new URL(request.url, "http://127.0.0.1");
  const name = pathname.slice(prefix.length) || "index.html";
  const content =
    pathname.startsWith(prefix) && (await readFile(`${import.meta.dirname}/../../web/dist/${name}`).catch(() => null));
  response.writeHead(content ? 200 : 404, {
    "content-type": types[name.split(".").pop()] ?? "application/octet-stream",
  });
  response.end(content || "");
}).listen(Number(process.argv[2]), "127.0.0.1");
