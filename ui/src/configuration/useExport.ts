import { type UseMutationResult, useMutation } from "@tanstack/react-query";
import { call } from "../api/transport";
import { useSession } from "../app/session";
import { useT } from "../i18n/I18n";
import { errorText } from "../kit/Feedback";
import { toast } from "../kit/toasts";
import { saveArchive } from "./files";

/** Saves the given version of the configuration as a zip archive. */
export function useExport(): UseMutationResult<void, Error, number> {
  const t = useT();
  const { tenant } = useSession();
  return useMutation({
    async mutationFn(version: number): Promise<void> {
      const { archive } = await call("configuration.export", { version });
      const file = `${tenant}-configuration-${version}.zip`;
      if (await saveArchive(file, archive)) toast(t("ui-versions-exported", { file }));
    },
    onError: (error) => toast(errorText(t, error), "bad"),
  });
}
