import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Dialog } from "../controls/Dialog.tsx";
import { showDialog } from "../controls/dialog-stack.tsx";
import { manualPages } from "./manual.ts";
import { type Match, searchIn } from "./manual-search.ts";

function ManualDialog(): JSX.Element {
  const pages = useMemo(manualPages, []);
  const find = useMemo(() => searchIn(pages.flatMap(({ sections }) => sections)), []);
  const place = useSignal({ name: "app", anchor: "" });
  const search = useSignal("");
  const article = useRef<HTMLElement>(null);
  const { name, anchor } = place.value;
  useLayoutEffect(() => {
    const heading = [...(article.current?.querySelectorAll<HTMLElement>("[data-anchor]") ?? [])].find(
      ({ dataset }) => dataset.anchor === anchor,
    );
    article.current?.scrollTo(0, heading?.offsetTop ?? 0);
  }, [place.value]);

  function followLink(event: MouseEvent): void {
    const address = (event.target as Element).closest("a")?.getAttribute("href");
    if (!address) return;
    event.preventDefault();
    const [page = "", heading = ""] = address.slice(1).split("/");
    place.value = { name: page, anchor: heading };
  }

  // The contents list every page, with the sections of the open one. A search lists the best matches instead.
  const matches = search.value.trim() ? find(search.value) : null;
  const listed: (Pick<Match, "section"> & Partial<Match>)[] =
    matches ??
    pages.flatMap((page) =>
      page.sections.filter((_, i) => i === 0 || page.name === name).map((section) => ({ section })),
    );
  const links = listed.map(({ section: { page, heading, anchor: target }, excerpt }) => {
    const title = pages.find((one) => one.name === page)?.title;
    return (
      <a
        key={`${page}/${target}`}
        href={`#${page}/${target}`}
        class={matches || heading === title ? "page-title" : undefined}
        title={title}
        aria-current={page === name && target === anchor}
      >
        {heading.replaceAll("`", "")}
        {excerpt && <small>{excerpt}</small>}
      </a>
    );
  });

  /** The best match is shown at once. */
  function searchFor(query: string): void {
    search.value = query;
    const best = find(query)[0]?.section;
    if (best) place.value = { name: best.page, anchor: best.anchor };
  }

  return (
    <Dialog title="Manual" wide>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/noStaticElementInteractions: Enter on a link sends this click too. */}
      <div class="manual" onClick={followLink}>
        <div class="contents">
          <input
            type="search"
            aria-label="Search the manual"
            placeholder="Search, or ask a question"
            onInput={({ currentTarget }) => searchFor(currentTarget.value)}
          />
          <nav aria-label="Contents">{links.length > 0 ? links : <p class="quiet">Nothing matches.</p>}</nav>
        </div>
        <article
          ref={article}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the page scrolls, which the keyboard must be able to do.
          tabIndex={0}
          dangerouslySetInnerHTML={{ __html: pages.find((page) => page.name === name)?.html ?? "" }}
        />
      </div>
    </Dialog>
  );
}

export const showManual = (): void => showDialog(<ManualDialog />);
