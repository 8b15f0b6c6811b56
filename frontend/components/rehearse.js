// The first grid on a page takes twice as long as later ones, while its code is prepared. So one is
// drawn out of sight while the user is still looking for their file.
customElements.whenDefined("vaadin-grid").then(() => {
  setTimeout(() => {
    const columns = ["a", "b"].map((path) =>
      Object.assign(document.createElement("vaadin-grid-column"), { path }),
    );
    const grid = Object.assign(document.createElement("vaadin-grid"), {
      items: Array.from({ length: 20 }, (_, a) => ({ a, b: "" })),
    });
    grid.append(...columns);
    const stage = element(
      "div",
      "off-stage",
      grid,
      ...["select", "text-field", "checkbox", "details"].map((name) =>
        document.createElement(`vaadin-${name}`),
      ),
    );
    stage.inert = true;
    document.body.append(stage);
    setTimeout(() => stage.remove(), 200);
  }, 300);
});
