export const port = Number(process.env.LCP_TEST_PORT ?? 4317);
export const siteUrl = `http://127.0.0.1:${port}/some/sub-path/`;
export const singleFileUrl = new URL("../../web/dist/lcp-playground.html", import.meta.url).href;
