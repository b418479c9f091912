import { Marked } from "marked";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import "./manual.css";

// The project's own docs travel with the page, so that the manual is there on any host, and from disk.

const files = import.meta.glob<string>("../../../../docs/*.md", { eager: true, query: "?raw", import: "default" });
const pages = new Map(Object.entries(files).map(([path, text]) => [path.replace(/^.*\//, ""), text]));
const titleOf = (text: string): string => text.slice(2, text.indexOf("\n"));
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, "")
    .replaceAll(" ", "-");

const markdown = new Marked({
  renderer: {
    // Files that are no page of the manual do not travel with it.
    link({ href, tokens }): string | false {
      return /^(https:|#)/.test(href) || pages.has(href.replace(/#.*/, "")) ? false : this.parser.parseInline(tokens);
    },
    image: () => "",
  },
});

export function Manual(): JSX.Element {
  const [[name, anchor], setPlace] = useState<[name: string, anchor?: string]>(["page.md"]);
  const article = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const element = article.current;
    if (!element) return;
    element.innerHTML = markdown.parse(pages.get(name) ?? "", { async: false });
    for (const scrolling of element.querySelectorAll("pre")) scrolling.tabIndex = 0;
    const headings = [...element.querySelectorAll("h1, h2, h3")];
    const wanted = headings.find((heading) => anchorOf(heading.textContent) === anchor);
    if (wanted) wanted.scrollIntoView();
    else element.closest("dialog")?.scrollTo(0, 0);
    const follow = (event: MouseEvent): void => {
      const href = event.target instanceof Element ? event.target.closest("a")?.getAttribute("href") : null;
      if (!href) return;
      event.preventDefault();
      const [page, section] = href.split("#");
      if (href.startsWith("https:")) open(href, "_blank", "noreferrer");
      else setPlace([page || name, section]);
    };
    element.addEventListener("click", follow);
    return () => element.removeEventListener("click", follow);
  }, [name, anchor]);
  return (
    <>
      <nav class="row" aria-label="Pages of the manual">
        {[...pages].map(([file, text]) => (
          <button key={file} type="button" class="chip" aria-pressed={file === name} onClick={() => setPlace([file])}>
            {titleOf(text)}
          </button>
        ))}
      </nav>
      <article ref={article} class="manual" />
    </>
  );
}
