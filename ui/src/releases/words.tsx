import { Megaphone } from "lucide-react";
import type { ReactElement } from "react";
import { useLocale } from "react-aria-components";
import type { Release, ReleaseView } from "../api/generated";
import { useApi } from "../api/queries";
import { canUseReleases, useSession } from "../app/session";
import type { Translate } from "../i18n/format";
import { useFormat } from "../i18n/useFormat";

export const ReleaseIcon = Megaphone;

export function isOpen({ state }: Release): boolean {
  return !["active", "rolled_back", "cancelled"].includes(state);
}

export function isPending({ state }: Release): boolean {
  return state === "pending_approval";
}

/** None while they load, or for those who may not see them. */
export function useReleases(): ReleaseView[] {
  return useApi("release.list", {}, { enabled: canUseReleases(useSession()) }).data?.items ?? [];
}

export function sizeText(t: Translate, { launches, retirements }: ReleaseView): string {
  const parts = [
    (launches > 0 || retirements === 0) && t("ui-release-launches", { count: launches }),
    retirements > 0 && t("ui-release-retirements", { count: retirements }),
  ];
  return parts.filter(Boolean).join(" · ");
}

/** A scheduled launch by the clock of its own zone, or else the last thing that happened to it. */
export function useReleaseTime(): (release: Release) => string {
  const { time } = useFormat();
  const { locale } = useLocale();
  return ({ scheduled, time_zone, rolled_back, launched, submitted, created }) => {
    const { at } = scheduled ?? rolled_back ?? launched ?? submitted ?? created;
    if (!scheduled || !time_zone) return time(at);
    try {
      const there = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeStyle: "short", timeZone: time_zone });
      return `${there.format(new Date(at))} (${time_zone})`;
    } catch {
      // The core can know a zone that this browser does not.
      return time(at);
    }
  };
}

export function ReleaseName({ release }: { release: Release }): ReactElement {
  return (
    <span className="object-label">
      <ReleaseIcon className="muted" />
      <bdi className="strong truncate">{release.name}</bdi>
    </span>
  );
}
