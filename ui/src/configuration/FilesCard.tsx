import { Download, FolderOpen, Upload } from "lucide-react";
import { type ReactElement, useState } from "react";
import { FileTrigger } from "react-aria-components";
import type { ConfigurationFile } from "../api/generated";
import { isDesktop } from "../api/identity";
import { call } from "../api/transport";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { toast } from "../kit/toasts";
import { readFiles } from "./files";
import { ReviewDialog } from "./ReviewDialog";
import { useExport } from "./useExport";

export function FilesCard({ version }: { version: number }): ReactElement {
  const t = useT();
  const exporting = useExport();
  const [files, setFiles] = useState<ConfigurationFile[]>();
  const choose = (chosen: FileList | null): void => {
    if (chosen?.length) readFiles([...chosen]).then(setFiles, () => toast(t("ui-versions-unreadable"), "bad"));
  };
  return (
    <section className="card padded stack tight" aria-label={t("ui-versions-files")}>
      <h2>{t("ui-versions-files")}</h2>
      <p className="muted">{t("ui-versions-export-text")}</p>
      <Button icon={Download} isPending={exporting.isPending} onPress={() => exporting.mutate(version)}>
        {t("ui-versions-export")}
      </Button>
      <FileTrigger allowsMultiple onSelect={choose}>
        <Button icon={Upload}>{t("ui-versions-apply-files")}</Button>
      </FileTrigger>
      {/* Not every desktop's web view can pick a folder. */}
      {!isDesktop && (
        <FileTrigger acceptDirectory onSelect={choose}>
          <Button icon={FolderOpen}>{t("ui-versions-apply-folder")}</Button>
        </FileTrigger>
      )}
      <p className="hint">{t("ui-versions-apply-text")}</p>
      {files && (
        <ReviewDialog
          title={t("ui-versions-apply-title")}
          run={(terms) => call("configuration.apply", { files, ...terms })}
          onClose={() => setFiles(undefined)}
        />
      )}
    </section>
  );
}
