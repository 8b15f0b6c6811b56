// Light or dark as the system is, until the user switches. Switching back follows the system again.
{
  const KEY = "wellread-theme";
  const system = matchMedia("(prefers-color-scheme: dark)");
  const systemTheme = () => (system.matches ? "dark" : "light");
  const apply = () =>
    document.documentElement.setAttribute("theme", localStorage.getItem(KEY) ?? systemTheme());

  apply();
  system.addEventListener("change", apply);
  document.addEventListener("click", (event) => {
    if (clickedOn(event, "data-toggle-theme")) {
      const other = document.documentElement.getAttribute("theme") === "dark" ? "light" : "dark";
      if (other === systemTheme()) {
        localStorage.removeItem(KEY);
      } else {
        localStorage.setItem(KEY, other);
      }
      apply();
    }
  });
}
