import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { call } from "../api/transport";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Banner, ProblemList } from "../kit/Feedback";
import { TextField } from "../kit/inputs";

export function VerifyDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useT();
  const [seal, setSeal] = useState("");
  const check = useMutation({ mutationFn: () => call("audit.verify", { seal: seal.trim() || undefined }) });
  const result = check.data;
  const retype = (text: string): void => {
    setSeal(text);
    check.reset();
  };
  return (
    <FormDialog
      title={t("ui-audit-verify-title")}
      confirm={t("ui-audit-verify")}
      command={check}
      onConfirm={() => check.mutate()}
      onClose={onClose}
    >
      <p>{t("ui-audit-verify-text")}</p>
      <TextField
        autoFocus
        dir="ltr"
        label={t("ui-audit-seal-earlier")}
        help={t("ui-audit-seal-earlier-help")}
        value={seal}
        onChange={retype}
      />
      {result?.intact === false && (
        <Banner tone="bad">
          <ProblemList problems={result.faults} />
        </Banner>
      )}
      {result?.intact && (
        <Banner tone="good">
          <p>{t("ui-audit-intact", { count: result.entries })}</p>
          <p className="audit-seal" dir="ltr">
            {result.seal}
          </p>
        </Banner>
      )}
    </FormDialog>
  );
}
