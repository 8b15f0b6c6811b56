// Takes Firefox from a study's files through the review to the downloads and the library. See bin/firefox.
// Usage: node main-path.js FIREFOX JAR WORK, where the folder WORK holds the plates in its folder "study".
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import puppeteer from "puppeteer-core";

const [firefox, jar, work] = process.argv.slice(2);
const downloads = join(work, "downloads");
mkdirSync(downloads);

const server = spawn("java", [
  "-jar",
  jar,
  "--server.port=0",
  `--wellread.storage-dir=${join(work, "storage")}`,
  `--wellread.library-dir=${join(work, "library")}`,
]);
process.on("exit", () => server.kill());

async function address() {
  for await (const line of createInterface(server.stdout)) {
    const url = line.match(/is ready at (\S+)/)?.[1];
    if (url) return url;
  }
  throw new Error("The server did not start.");
}

const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: firefox,
  defaultViewport: { width: 1366, height: 768 },
  extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": downloads },
});
const page = await browser.newPage();
page.setDefaultTimeout(90_000);
/** @type {unknown[]} */
const errors = [];
page.on("pageerror", (error) => errors.push(error));

function settle() {
  return page.waitForFunction(
    () =>
      !document.querySelector(".uploads li, wellread-waiting, :is([opening], [closing])") &&
      Object.values(window.Vaadin.Flow.clients).every((client) => !client.isActive?.()),
  );
}

/** @param {string} start the first words of a button, a link or a tab */
async function press(start) {
  const found = await page.waitForFunction(
    (text) =>
      [...document.querySelectorAll("vaadin-button, vaadin-tab, button, a")].findLast(
        (each) => each.textContent.startsWith(text) && each.checkVisibility(),
      ),
    {},
    start,
  );
  await found.click();
  await settle();
}

/** @param {string} text */
function sees(text) {
  // biome-ignore lint/performance/useDomNodeTextContent: Only the text that shows counts.
  return page.waitForFunction((wanted) => document.body.innerText.includes(wanted), {}, text);
}

/** @param {string} name */
async function picture(name) {
  await pause(1000);
  await page.screenshot({ path: join(work, `${name}.png`) });
}

/**
 * @param {string} link
 * @param {RegExp} content what the file must hold
 */
async function download(link, content) {
  const before = readdirSync(downloads);
  await press(link);
  for (let tries = 0; tries < 900; tries++) {
    const fresh = readdirSync(downloads).filter((name) => !before.includes(name));
    if (fresh.length === 1 && content.test(readFileSync(join(downloads, fresh[0]), "latin1"))) {
      await page.bringToFront();
      return console.log(`Downloaded ${fresh[0]}`);
    }
    await pause(100);
  }
  assert.fail(`“${link}” gave no file that holds ${content}.`);
}

try {
  await page.goto(await address());
  await sees("Choose a folder");
  // Firefox's remote protocol can choose files, but can neither choose nor drag a folder.
  const files = readdirSync(join(work, "study"), { recursive: true, withFileTypes: true }).filter(
    (each) => each.isFile(),
  );
  await (await page.waitForSelector("input.files")).uploadFile(
    ...files.map((file) => join(file.parentPath, file.name)),
  );
  await press("Review the study");
  await sees("1 of ");
  await page.keyboard.press("a");
  await sees("2 of ");
  await press("Skip");
  await picture("review");
  await page.keyboard.down("Control");
  await page.keyboard.press("z");
  await page.keyboard.up("Control");
  await sees("Undone: ");

  await press("Plates");
  await picture("plates");
  await (await page.waitForSelector("td.verdict")).click();
  await sees("Read back by");
  for (const tab of ["Overview", "Results", "Plate", "Charts", "Curves"]) {
    await press(tab);
    await picture(tab.toLowerCase());
  }
  await press("Study");
  await press("Results");
  await press("Export");
  await press("Copy");
  await sees("Copied ");
  await page.keyboard.press("Escape");
  await press("Findings");
  await page.waitForSelector("wellread-chart[drawn]");
  await picture("by group");
  await press("Next plate");
  // Several next plates come as a zip.
  await download("Download the template", /Dilution Factor|^PK/);
  await download("Download Excel", /xl\/workbook\.xml/);
  await press("Other formats");
  await download("Wellread file", /format_version/);
  await download("Reports of all plates", /%%EOF/);
  await page.keyboard.press("Escape");

  await press("Keep on this server");
  await page.keyboard.type("From Firefox\n");
  await sees("Saved");
  await page.reload();
  await sees("From Firefox");
  await press("Close");
  await sees("Kept on this server");
  await picture("start");
  assert.deepEqual(errors, []);
  console.log(`${await browser.version()} went through. Its pictures are in ${work}.`);
} catch (error) {
  await picture("failure");
  throw error;
} finally {
  await browser.close();
  server.kill();
}
