// Runs before the WebAssembly module, and without it: sets the theme, installs the offline copy,
// and, if the explorer cannot start or has crashed, says so and hands back the user's automaton.
(() => {
  /** @type {Window & { mustsText?: string, mustsCrashed?: (message: string) => void }} */
  const page = window;

  /** @param {string} key @returns {string | null} */
  function stored(key) {
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  }

  /** The automaton in the address, or else the one of the last visit. @returns {Promise<string>} */
  async function rescuedText() {
    if (page.mustsText !== undefined) return page.mustsText;
    try {
      const packed = atob(location.hash.split(".")[1].replaceAll("-", "+").replaceAll("_", "/"));
      const bytes = new Blob([Uint8Array.from(packed, (character) => character.charCodeAt(0))]);
      const session = await new Response(bytes.stream().pipeThrough(new DecompressionStream("deflate"))).json();
      return session.draft ?? session.text;
    } catch {
      try {
        const { own, session } = JSON.parse(stored("musts.session") ?? "");
        return own ?? session.text;
      } catch {
        return "";
      }
    }
  }

  /** @param {string} tag @param {Record<string, unknown>} properties @returns {HTMLElement} */
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

  let hasFailed = false;

  /** @param {string} what @param {string} detail @returns {Promise<void>} */
  async function fail(what, detail) {
    if (hasFailed) return;
    hasFailed = true;
    const text = await rescuedText();
    const screen = element("main", { className: "splash" });
    screen.append(
      element("h1", { textContent: "µSTS Explorer" }),
      element("p", { role: "alert", textContent: what }),
      element("p", { className: "hint", textContent: detail }),
    );
    if (text) {
      const href = URL.createObjectURL(new Blob([text], { type: "text/plain" }));
      screen.append(
        element("textarea", { ariaLabel: "Your automaton", readOnly: true, value: text }),
        element("a", { href, download: "automaton.txt", textContent: "Save your automaton" }),
      );
    }
    // This fragment skips the stored session too, which may be what crashed.
    const restart = () => {
      location.hash = "new";
      location.reload();
    };
    screen.append(element("button", { onclick: restart, textContent: "Start again from the first example" }));
    document.body.replaceChildren(screen);
  }

  const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches;
  document.documentElement.dataset.theme = stored("musts.theme") ?? (prefersDark ? "dark" : "light");

  page.mustsCrashed = (message) => fail("The explorer has crashed. That is a fault of ours, not of your automaton.", message);

  /** @param {unknown} error */
  function onError(error) {
    if (typeof WebAssembly !== "object") return;
    if (document.querySelector(".splash")) fail("The explorer could not be loaded.", String(error));
    else if (error instanceof WebAssembly.RuntimeError) page.mustsCrashed?.(String(error));
  }
  addEventListener("error", (event) => onError(event.error ?? "A file of the site is missing."), true);
  addEventListener("unhandledrejection", (event) => onError(event.reason));

  addEventListener("DOMContentLoaded", () => {
    if (typeof WebAssembly !== "object") {
      fail("This page needs WebAssembly, which this browser lacks or has switched off.", "Any current browser will do.");
    }
  });

  // After the first picture, so that the offline copy does not compete with it.
  addEventListener("TrunkApplicationStarted", () => {
    if (location.protocol.startsWith("http")) navigator.serviceWorker?.register("offline.js").catch(() => {});
  });
})();
