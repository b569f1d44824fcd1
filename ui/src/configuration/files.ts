/** A configuration on its way to and from the user's disk. */
import { invoke } from "@tauri-apps/api/core";
import { ApiError } from "../api/errors";
import type { ConfigurationFile } from "../api/generated";
import { isDesktop } from "../api/identity";

/** `content` is in Base64. False if the user cancelled the shell's dialog. */
export async function saveArchive(name: string, content: string): Promise<boolean> {
  if (isDesktop) {
    return invoke<boolean>("save_file", { name, content }).catch((error: unknown) => {
      throw ApiError.from(error);
    });
  }
  const bytes = Uint8Array.from(atob(content), (character) => character.charCodeAt(0));
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/zip" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return true;
}

function read(file: File): Promise<ConfigurationFile> {
  const name = file.webkitRelativePath || file.name;
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name, content: String(reader.result).split("base64,")[1] ?? "" });
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** The core ignores hidden files, so a chosen folder's `.git` is not even sent. */
export function readFiles(files: File[]): Promise<ConfigurationFile[]> {
  return Promise.all(files.filter((file) => !file.webkitRelativePath.includes("/.")).map(read));
}
