// Back and Forward move within the one page. Vaadin's router must not hear of them, because it
// would load the whole view again, so this listener is added before its own.
addEventListener(
  "popstate",
  (event) => {
    event.stopImmediatePropagation();
    const detail = location.search.slice(1);
    document.querySelector("wellread-page")?.dispatchEvent(new CustomEvent("moved", { detail }));
  },
  { capture: true },
);
