/**
 * Copies a table so that Excel keeps 007 as text and reads numbers in any locale. It uses the copy
 * event, because the newer clipboard API is missing on an intranet page without TLS.
 * @param {(string | number)[][]} rows
 * @returns {boolean} whether the browser allowed it
 */
// biome-ignore lint/correctness/noUnusedVariables: called by TableGrid.java
function copyTable(rows) {
  const local = new Intl.NumberFormat(undefined, {
    useGrouping: false,
    maximumSignificantDigits: 17,
  });
  /** @param {string | number} value */
  const cell = (value) => {
    if (typeof value === "number") {
      const td = element("td", "", local.format(value));
      td.setAttribute("x:num", String(value));
      return td;
    }
    const td = element("td", "", value);
    td.setAttribute("style", "mso-number-format:'\\@'");
    return td;
  };
  /** @param {string | number} value */
  const plain = (value) =>
    typeof value === "number"
      ? local.format(value)
      : value.replace(/[\t\r\n]/g, " ").replace(/^[=+\-@"]/, "'$&");
  const table = element("table", "", ...rows.map((row) => element("tr", "", ...row.map(cell))));
  /** @param {ClipboardEvent} event */
  const fill = (event) => {
    event.clipboardData?.setData(
      "text/html",
      `<html xmlns:x="urn:schemas-microsoft-com:office:excel"><meta charset="utf-8">${table.outerHTML}</html>`,
    );
    event.clipboardData?.setData(
      "text/plain",
      rows.map((row) => row.map(plain).join("\t")).join("\r\n"),
    );
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}
