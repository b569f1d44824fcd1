import { History } from "lucide-react";
import type { ReactElement } from "react";
import type { LinkTarget, Revision } from "../api/generated";
import { useApi, useCommand } from "../api/queries";
import { findType, useSession } from "../app/session";
import { openCopy } from "../editor/copies";
import { useLinked } from "../fields/useLinked";
import { useFormat } from "../i18n/useFormat";
import { Button } from "../kit/Button";
import { Dialog } from "../kit/Dialog";
import { ErrorBanner, Loaded } from "../kit/Feedback";
import { isBlank } from "../lib/collections";
import { nameOf, valueText } from "../model/values";
import "../review/changes.css";

function Line({ label, text }: { label: string; text: string }): ReactElement {
  return (
    <div className="change">
      <dt>{label}</dt>
      <dd>
        <bdi>{text}</bdi>
      </dd>
    </div>
  );
}

function LinkLine({ label, targets }: { label: string; targets: LinkTarget[] }): ReactElement {
  const { t } = useFormat();
  const names = useLinked(targets, []).map(({ target, object, failed }) => {
    if (!object) return failed ? t("ui-history-gone-object") : "…";
    return `${nameOf(object)} ${target.version ?? ""}`.trim();
  });
  return <Line label={label} text={names.join("\n")} />;
}

function Content({
  revision: { object, data, links, translations, former = [] },
}: {
  revision: Revision;
}): ReactElement {
  const format = useFormat();
  const { t } = format;
  const type = findType(useSession(), object.type)?.definition;
  const values = (type?.fields ?? []).flatMap((field) => {
    const own = isBlank(data[field.name])
      ? []
      : [{ label: t(field.label), text: valueText(format, field, data[field.name]) }];
    const translated = Object.entries(translations).map(([language, texts]) => ({
      label: `${t(field.label)} (${format.language(language)})`,
      text: texts[field.name] ?? "",
    }));
    return [...own, ...translated.filter(({ text }) => text)];
  });
  return (
    <div className="dialog-body stack">
      <dl className="card clipped revision">
        {values.map((value) => (
          <Line key={value.label} {...value} />
        ))}
        {type?.links.map(({ name, label }) => {
          const targets = links[name] ?? [];
          return targets.length > 0 && <LinkLine key={name} label={t(label)} targets={targets} />;
        })}
      </dl>
      {former.length > 0 && (
        <section className="stack tight" aria-label={t("ui-history-former")}>
          <div>
            <h3>{t("ui-history-former")}</h3>
            <p className="hint">{t("ui-history-former-text")}</p>
          </div>
          <dl className="card clipped revision">
            {former.map(({ label, text }) => (
              <Line key={`${label} ${text}`} label={t(label)} text={text} />
            ))}
          </dl>
        </section>
      )}
    </div>
  );
}

interface Props {
  id: string;
  revisionId: string;
  title: string;
  onClose: () => void;
}

/** All that one revision held, also where the model has no place for it any more. */
export function RevisionDialog({ id, revisionId, title, onClose }: Props): ReactElement {
  const query = useApi("object.revision", { id, revision_id: revisionId });
  const { t } = useFormat();
  const view = findType(useSession(), query.data?.object.type);
  const isInPlace = view?.definition.workbench === true;
  const restore = useCommand("object.restore", (copied) => {
    onClose();
    openCopy(t, copied, isInPlace ? t("ui-restored") : t("ui-restored-as", { version: copied.object.version }));
  });
  return (
    <Dialog wide title={title} onClose={onClose}>
      <Loaded query={query}>{(revision) => <Content revision={revision} />}</Loaded>
      {restore.error && (
        <div className="dialog-body">
          <ErrorBanner error={restore.error} />
        </div>
      )}
      {view?.can_create && (
        <div className="dialog-foot">
          <Button
            icon={History}
            isPending={restore.isPending}
            onPress={() => restore.mutate({ id, revision_id: revisionId })}
          >
            {t(isInPlace ? "ui-restore-in-place" : "ui-restore")}
          </Button>
        </div>
      )}
    </Dialog>
  );
}
