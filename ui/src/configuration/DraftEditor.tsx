import { type ReactElement, type ReactNode, useState } from "react";
import type { ConfigurationView } from "../api/generated";
import { call } from "../api/transport";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { FormDialog } from "../kit/Dialog";
import { Banner } from "../kit/Feedback";
import { ReviewDialog } from "./ReviewDialog";
import { type Draft, useDraft } from "./useDraft";
import { WithConfiguration } from "./WithConfiguration";
import "./configuration.css";

interface Props {
  /** Names its draft. It is the id of its tab under Settings. */
  name: string;
  children: (draft: Draft) => ReactNode;
}

function WithDraft({ name, view, children }: Props & { view: ConfigurationView }): ReactElement {
  const t = useT();
  const draft = useDraft(name, view);
  const [dialog, setDialog] = useState<"review" | "discard">();
  const close = (): void => setDialog(undefined);
  const discard = (): void => {
    draft.discard();
    close();
  };
  return (
    <div className="draft-editor">
      <div className="draft-body">{children(draft)}</div>
      {draft.view.version !== view.version && dialog !== "review" && <Banner>{t("ui-draft-behind")}</Banner>}
      {draft.isChanged && (
        <section className="draft-bar row" aria-label={t("ui-draft-unapplied")}>
          <span className="strong">{t("ui-draft-unapplied")}</span>
          <span className="grow bad">
            {draft.problems.length > 0 && t("ui-draft-problems", { count: draft.problems.length })}
          </span>
          <Button onPress={() => setDialog("discard")}>{t("ui-draft-discard")}</Button>
          <Button variant="primary" onPress={() => setDialog("review")}>
            {t("ui-draft-review")}
          </Button>
        </section>
      )}
      {dialog === "review" && (
        <ReviewDialog
          run={(terms) => call("configuration.apply", { definition: draft.parts, based_on: draft.basedOn, ...terms })}
          definition={draft.definition}
          onRefused={draft.refuse}
          onApplied={draft.discard}
          onClose={close}
        />
      )}
      {dialog === "discard" && (
        <FormDialog
          title={t("ui-draft-discard")}
          confirm={t("ui-draft-discard")}
          danger
          onConfirm={discard}
          onClose={close}
        >
          <p>{t("ui-draft-discard-text")}</p>
        </FormDialog>
      )}
    </div>
  );
}

/** The frame of every editor of the configuration: it holds a draft, and reviews and applies it. */
export function DraftEditor(props: Props): ReactNode {
  return <WithConfiguration>{(view) => <WithDraft {...props} view={view} />}</WithConfiguration>;
}
