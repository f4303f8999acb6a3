// What must work before the page's script has loaded, or if it fails to load. vite.config.js copies
// this file into the page, so it cannot import anything.

{
  /** @type {(id: string) => HTMLElement} */
  const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

  /** @type {(hasFailed: boolean) => void} */
  const showLoading = (hasFailed) => {
    byId("load-status").hidden = hasFailed;
    byId("load-problem").hidden = byId("retry").hidden = !hasFailed;
  };

  /** @type {HTMLScriptElement | undefined} */
  let failedScript;

  /** @type {(event: Event) => void} */
  const fail = ({ target }) => {
    if (target instanceof HTMLScriptElement) failedScript = target;
    showLoading(true);
  };
  addEventListener("error", fail, true);
  addEventListener("loadfailure", fail);

  addEventListener("submit", () => (byId("jump").dataset.submitted = "true"));

  addEventListener("click", (event) => {
    const { target, ctrlKey, metaKey, shiftKey } = event;
    if (target === byId("retry")) {
      showLoading(false);
      // A browser does not fetch a failed module again from the same URL.
      const src = failedScript?.src.replace(/(\?.*)?$/, `?${Date.now()}`);
      if (src)
        document.head.append(
          Object.assign(document.createElement("script"), { type: "module", src }),
        );
      failedScript = undefined;
    }

    // A link to a column is the same as typing it. Following the link would erase the game.
    const column = target instanceof Element && target.closest("a")?.dataset.column;
    if (column && !ctrlKey && !metaKey && !shiftKey) {
      event.preventDefault();
      /** @type {HTMLInputElement} */ (byId("column")).value = column;
      /** @type {HTMLFormElement} */ (byId("jump")).requestSubmit();
    }
  });
}
