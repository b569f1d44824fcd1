import type { ReactElement } from "react";
import { useRoute } from "../app/router";
import { DraftEditor } from "../configuration/DraftEditor";
import { named } from "./members";
import { Overview } from "./Overview";
import { shapingOf } from "./shaping";
import { TypePage } from "./TypePage";
import "./diagram.css";
import "./model.css";

/** The diagram of the model, or the type that the address names. */
export function ModelEditor(): ReactElement {
  const chosen = useRoute().params.get("type");
  return (
    <DraftEditor name="model">
      {(draft) => {
        const type = named(draft.definition.types, chosen);
        return type ? <TypePage key={type.name} shaping={shapingOf(draft, type)} /> : <Overview draft={draft} />;
      }}
    </DraftEditor>
  );
}
