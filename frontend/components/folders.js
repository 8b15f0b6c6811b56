// biome-ignore-all lint/correctness/noUnusedVariables: uploader.js uses these as globals

/** @typedef {{ path: string, open: () => Promise<File> }} Dropped A file, behind the folders that it came in. */

/** @param {File} file */
function chosenFile(file) {
  return { path: file.webkitRelativePath || file.name, open: async () => file };
}

/**
 * The files of a dropped folder and its subfolders, up to a number.
 * @param {FileSystemDirectoryEntry} folder
 * @param {number} most
 * @param {Dropped[]} found
 */
async function listFolder(folder, most, found = []) {
  const reader = folder.createReader();
  while (found.length < most) {
    /** @type {FileSystemEntry[]} */
    const entries = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) break;
    for (const entry of entries) {
      if (entry.isDirectory) {
        await listFolder(/** @type {FileSystemDirectoryEntry} */ (entry), most, found);
      } else {
        const file = /** @type {FileSystemFileEntry} */ (entry);
        found.push({
          path: entry.fullPath.slice(1),
          open: () => new Promise((resolve, reject) => file.file(resolve, reject)),
        });
      }
    }
  }
  return found;
}
