import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Dialog } from "../controls/Dialog.tsx";
import { showDialog } from "../controls/dialog-stack.tsx";
import { setter } from "../host/follow.ts";
import { manualPages } from "./manual.ts";

function ManualDialog(): JSX.Element {
  const pages = useMemo(manualPages, []);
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

  const wanted = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  // The contents list every page, with the sections of the open one. A search lists the sections that match.
  const links = pages.flatMap((page) => {
    const listed = page.sections.filter(({ words }, i) =>
      wanted.length > 0 ? wanted.every((word) => words.includes(word)) : i === 0 || page.name === name,
    );
    return listed.map((section) => (
      <a
        key={`${page.name}/${section.anchor}`}
        href={`#${page.name}/${section.anchor}`}
        class={section.heading === page.title ? "page-title" : undefined}
        title={page.title}
      >
        {section.heading.replaceAll("`", "")}
      </a>
    ));
  });
  return (
    <Dialog title="Manual" wide>
      {/* biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/noStaticElementInteractions: Enter on a link sends this click too. */}
      <div class="manual" onClick={followLink}>
        <div class="contents">
          <input
            type="search"
            aria-label="Search the manual"
            placeholder="Search"
            onInput={({ currentTarget }) => setter(search)(currentTarget.value)}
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
