import { type ReactElement, useEffect, useState } from "react";
import { useApi } from "../api/queries";
import { useT } from "../i18n/I18n";
import { Button } from "./Button";

const POLL_MS = 300;

/** Work that is over at once shows nothing. */
export function Progress({
  job,
  label,
  onCancel,
}: {
  job: string;
  label: string;
  /** Left out where the dialog around it already cancels. */
  onCancel?: () => void;
}): ReactElement | null {
  const t = useT();
  const [lasting, setLasting] = useState<string | null>(null);
  useEffect(() => {
    const timer = setTimeout(() => setLasting(job), POLL_MS);
    return () => clearTimeout(timer);
  }, [job]);
  const status = useApi("job.status", { job }, { enabled: lasting === job, refetchInterval: POLL_MS, gcTime: 0 }).data;
  if (lasting !== job) return null;
  const counted = status !== undefined && status.total > 0;
  return (
    <div className="row progress">
      <span className="muted nowrap numeric">
        {counted ? t("ui-progress", { done: status.done, total: status.total }) : label}
      </span>
      <progress aria-label={label} max={status?.total || 1} value={counted ? status.done : undefined} />
      {onCancel && <Button onPress={onCancel}>{t("ui-cancel")}</Button>}
    </div>
  );
}
