import { invoke } from "@tauri-apps/api/core";
import { ApiError } from "../api/errors";
import { isDesktop } from "../api/identity";

export function base64Of(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split("base64,")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** False if the user cancelled the shell's dialog. */
export async function saveFile(name: string, blob: Blob): Promise<boolean> {
  if (isDesktop) {
    return invoke<boolean>("save_file", { name, content: await base64Of(blob) }).catch((error: unknown) => {
      throw ApiError.from(error);
    });
  }
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return true;
}
