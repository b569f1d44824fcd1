/** A configuration on its way to and from the user's disk. */
import type { ConfigurationFile } from "../api/generated";
import { base64Of, saveFile } from "../lib/saveFile";

/** `content` is in Base64. False if the user cancelled the shell's dialog. */
export function saveArchive(name: string, content: string): Promise<boolean> {
  const bytes = Uint8Array.from(atob(content), (character) => character.charCodeAt(0));
  return saveFile(name, new Blob([bytes], { type: "application/zip" }));
}

async function read(file: File): Promise<ConfigurationFile> {
  return { name: file.webkitRelativePath || file.name, content: await base64Of(file) };
}

/** The core ignores hidden files, so a chosen folder's `.git` is not even sent. */
export function readFiles(files: File[]): Promise<ConfigurationFile[]> {
  return Promise.all(files.filter((file) => !file.webkitRelativePath.includes("/.")).map(read));
}
