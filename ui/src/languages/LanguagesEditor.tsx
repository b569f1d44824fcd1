import type { ReactElement } from "react";
import { DraftEditor } from "../configuration/DraftEditor";

export function LanguagesEditor(): ReactElement {
  return <DraftEditor name="languages">{() => null}</DraftEditor>;
}
