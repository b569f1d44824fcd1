import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { blankCredentials, CredentialFields, isComplete, proofOf } from "../account/CredentialFields";
import { cancelJob, newId } from "../api/jobs";
import { useApi } from "../api/queries";
import { call } from "../api/transport";
import { useT } from "../i18n/I18n";
import { FormDialog } from "../kit/Dialog";
import { Check, TextField } from "../kit/inputs";
import { Progress } from "../kit/Progress";
import { toast } from "../kit/toasts";
import { useSyncStatus } from "./status";
import { switchCatalogue } from "./switching";

const WAYS = ["password", "token"] as const;

/** People type a host name and leave out the scheme. */
function addressOf(typed: string): string {
  return typed.includes("://") ? typed.trim() : `https://${typed.trim()}`;
}

/** Connects a standalone workspace to a server, or signs a replica in again. */
export function ConnectDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useT();
  const { connection, waiting } = useSyncStatus();
  const [known] = useState(connection);
  const [url, setUrl] = useState(known?.url ?? "");
  const [typed, setTyped] = useState(blankCredentials(known ? { tenant: known.tenant, user: known.user } : {}));
  const [upload, setUpload] = useState(false);
  const hasContent = useApi("home.get", {}, { enabled: !known }).data?.empty === false;
  const connect = useMutation({
    mutationFn: (job: string) =>
      switchCatalogue(
        () => call("sync.connect", { url: addressOf(url), ...proofOf(typed), upload, job }),
        known ? location.hash : undefined,
      ),
    onSuccess: () => toast(t("ui-connected")),
  });
  const job = connect.isPending ? connect.variables : null;
  const [cancelled, setCancelled] = useState<string | null>(null);
  const work = upload ? "ui-connect-uploading" : "ui-connect-downloading";
  const close = (): void => {
    setCancelled(job);
    if (job) cancelJob(job);
    else onClose();
  };

  return (
    <FormDialog
      title={t(known ? "ui-sign-in-again" : "ui-connect-title")}
      confirm={t(known ? "ui-sign-in" : upload ? "ui-connect-and-upload" : "ui-connect")}
      firm
      disabled={url.trim() === "" || !isComplete(typed)}
      command={connect}
      onConfirm={() => connect.mutate(newId())}
      onClose={close}
    >
      {known ? (
        <p>{t("ui-reconnect-text", { server: known.url, count: waiting })}</p>
      ) : (
        <TextField
          label={t("ui-server-address")}
          dir="ltr"
          placeholder="https://catalogue.example.com"
          autoFocus
          value={url}
          onChange={setUrl}
        />
      )}
      <fieldset className="check-group" aria-label={t("ui-sign-in-way")}>
        {WAYS.map((way) => (
          <Check
            key={way}
            look="radio"
            name="way"
            checked={typed.way === way}
            onChange={() => setTyped({ ...typed, way })}
          >
            {t(`ui-sign-in-with-${way}`)}
          </Check>
        ))}
      </fieldset>
      <CredentialFields
        value={typed}
        onChange={setTyped}
        tokenHelp={t("ui-connect-token-help")}
        focus={known !== null && typed.way === "password"}
      />
      {!known && hasContent && (
        <Check checked={upload} onChange={setUpload} help={t(upload ? "ui-upload-on-help" : "ui-upload-off-help")}>
          {t("ui-upload")}
        </Check>
      )}
      {job && <Progress job={job} label={t(cancelled === job ? "ui-cancelling" : work)} />}
    </FormDialog>
  );
}
