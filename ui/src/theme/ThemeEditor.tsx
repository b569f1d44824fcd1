import type { ReactElement } from "react";
import { DraftEditor } from "../configuration/DraftEditor";

export function ThemeEditor(): ReactElement {
  return <DraftEditor name="theme">{() => null}</DraftEditor>;
}
