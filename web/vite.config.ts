import { createHash } from "node:crypto";
import { defineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

const singleFileName = "lcp-playground.html";

function hashes(html: string, tag: string): string {
  const blocks = html.matchAll(new RegExp(`<${tag}[^>]*>([\\s\\S]*?)</${tag}>`, "g"));
  return [...blocks]
    .map(
      (block) =>
        `'sha256-${createHash("sha256")
          .update(block[1] ?? "")
          .digest("base64")}'`,
    )
    .join(" ");
}

/** Static hosts send no headers for us, so the policy goes in the page. It runs last, to see what was inlined. */
function contentSecurityPolicy(singleFile: boolean): Plugin {
  return {
    name: "content-security-policy",
    enforce: "post",
    generateBundle: {
      order: "post",
      handler(_options, bundle): void {
        const page = bundle["index.html"];
        if (page?.type !== "asset") throw new Error("The page is missing from the bundle.");
        // The minifier writes NUL into strings as it is, and an HTML parser would change it.
        const html = String(page.source).replaceAll("\0", "\\x00");
        const scripts = singleFile ? hashes(html, "script") : "'self'";
        const styles = singleFile ? hashes(html.replace(/<script[\s\S]*?<\/script>/g, ""), "style") : "'self'";
        const policy = [
          "default-src 'none'",
          `script-src ${scripts} 'wasm-unsafe-eval'`,
          `style-src ${styles}`,
          singleFile ? "worker-src blob:; connect-src blob:" : "worker-src 'self' blob:; connect-src 'self' blob:",
          "img-src data: blob:",
          "base-uri 'none'",
          "form-action 'none'",
        ].join("; ");
        page.source = html.replace(
          "<!-- content security policy -->",
          `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
        );
        if (!singleFile) return;
        this.emitFile({ type: "asset", fileName: singleFileName, source: page.source });
        delete bundle["index.html"];
      },
    },
  };
}

// `vite build` makes the site, and `vite build --mode single` then adds the same page as one file.
// `--mode package` makes the script of the npm package.
export default defineConfig(({ mode }) => {
  if (mode === "package")
    return {
      publicDir: false,
      build: {
        outDir: "../wasm/dist",
        emptyOutDir: true,
        lib: { entry: "src/core/package.ts", formats: ["es" as const], fileName: "lcp" },
      },
    };
  const singleFile = mode === "single";
  return {
    base: "./",
    plugins: [singleFile && viteSingleFile(), contentSecurityPolicy(singleFile)],
    build: { emptyOutDir: !singleFile, modulePreload: { polyfill: false }, chunkSizeWarningLimit: 800 },
    server: { fs: { allow: [".", "../examples", "../docs"] } },
  };
});
