/** Turns a chosen file into an image of a theme. */
import { call } from "../api/transport";
import { plainTheme } from "./resolve";
import { BASES } from "./shipped";

export const IMAGE_TYPES = ["image/png", "image/jpeg", "image/webp", "image/svg+xml"];

/** Enough for the core to say that a file is too large, without all of a film being sent to it. */
const MOST_BYTES = 512 << 10;

function base64(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

function canBeDrawn(address: string): Promise<boolean> {
  return new Promise((resolve) => {
    const image = new Image();
    image.onload = () => resolve(true);
    image.onerror = () => resolve(false);
    image.src = address;
  });
}

/** Its `data:` address, or null if it is damaged. Rejects with the core's reason if that would refuse it. */
export async function readImage(file: File): Promise<string | null> {
  const content = await base64(file.slice(0, MOST_BYTES));
  // A file's name may not say what it is.
  const types = [...IMAGE_TYPES.filter((type) => type === file.type), ...IMAGE_TYPES];
  const addresses = types.map((type) => `data:${type};base64,${content}`);
  const theme = { ...plainTheme(BASES[0]), light: { colours: {}, logo: addresses[0] } };
  await call("configuration.apply", { definition: { theme }, dry_run: true });
  for (const address of addresses) if (await canBeDrawn(address)) return address;
  return null;
}
