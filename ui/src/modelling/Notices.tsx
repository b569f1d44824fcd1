import type { ReactElement } from "react";
import type { Problem } from "../api/generated";
import { Refusals } from "../configuration/Refusals";
import type { Draft } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { Banner } from "../kit/Feedback";
import type { Lock } from "./members";

/** Why something can only be reworded, and what the last review had against it. */
export function Notices(props: { draft: Draft; lock?: Lock; problems: Problem[] }): ReactElement {
  const { draft, lock, problems } = props;
  const t = useT();
  return (
    <>
      {lock && <Banner>{t(`ui-model-lock-${lock}`)}</Banner>}
      {problems.length > 0 && (
        <Banner tone="bad">
          <Refusals problems={problems} definition={draft.definition} />
        </Banner>
      )}
    </>
  );
}
