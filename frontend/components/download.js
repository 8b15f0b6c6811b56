// Downloads are fetched by the page, so that one that is refused says why and leaves the page as it is.
{
  const REFUSED = 503;

  /** @param {Response | null} response */
  const explain = async (response) => {
    if (!response) return "Wellread does not answer, so nothing was downloaded.";
    if (response.status === REFUSED) return response.text();
    return "Nothing was downloaded, because the page has changed or your session has ended. Try again, or reload the page.";
  };

  /** @param {string} text */
  const complain = (text) => {
    const dismiss = element("button", "link", "Dismiss");
    const message = element(
      "div",
      "message error floating download-failed",
      element("span", "", text),
      dismiss,
    );
    message.role = "alert";
    dismiss.onclick = () => message.remove();
    float(message);
  };

  /** @param {HTMLAnchorElement} link */
  const download = async (link) => {
    document.querySelector(".download-failed")?.remove();
    const response = await fetch(link.href).catch(() => null);
    const name = response?.headers
      .get("Content-Disposition")
      ?.match(/filename\*=UTF-8''([^;]+)/)?.[1];
    if (!response?.ok || !name) return complain(await explain(response));
    const file = await response.blob().catch(() => null);
    if (!file) return complain(await explain(null));
    const href = URL.createObjectURL(file);
    Object.assign(element("a", ""), { href, download: decodeURIComponent(name) }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    link.dispatchEvent(new CustomEvent("downloaded"));
  };

  document.addEventListener(
    "click",
    async (event) => {
      const link = event.target instanceof Element ? event.target.closest("a.download") : null;
      if (!(link instanceof HTMLAnchorElement)) return;
      event.preventDefault();
      if (link.ariaBusy) return;
      link.ariaBusy = "true";
      await download(link);
      link.ariaBusy = null;
    },
    { capture: true },
  );
}
