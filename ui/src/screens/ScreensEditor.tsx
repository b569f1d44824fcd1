import type { ReactElement } from "react";
import { DraftEditor } from "../configuration/DraftEditor";

export function ScreensEditor(): ReactElement {
  return <DraftEditor name="screens">{() => null}</DraftEditor>;
}
