import { EyeOff } from "lucide-react";
import { type ReactElement, useId, useState } from "react";
import type { ObjectType } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { Badge } from "../kit/badges";
import { Empty } from "../kit/Feedback";
import { Check, Labelled, Select } from "../kit/inputs";
import { cellOf } from "./matrix";
import { asWritten, MEMBER_RIGHTS, type MemberRight, membersOf, rightOf, typesWith, withRight } from "./members";
import type { RoleProps } from "./RolePage";
import { matrixOf } from "./summary";

const ALWAYS_VISIBLE = ["name", "code"];

export function MemberRights({ draft: { definition }, role, former, isFixed, onChange }: RoleProps): ReactElement {
  const t = useT();
  const group = useId();
  const [chosen, setChosen] = useState<string>();
  const matrix = matrixOf(definition, role);
  const types = definition.types.filter(({ name }) => cellOf(matrix, name, "read").length > 0);
  const type = types.find(({ name }) => name === chosen) ?? types[0];
  if (!type) return <Empty icon={EyeOff} title={t("ui-access-no-types")} text={t("ui-access-no-types-text")} />;

  const creates = cellOf(matrix, type.name, "create").length > 0;
  const writes = creates || cellOf(matrix, type.name, "update").length > 0;
  // To a role that only reads, "read-only" is the same as "visible", so it is offered only to be taken back.
  const hasReadOnly = [role, former ?? role].some((one) =>
    membersOf(type).some(({ name }) => rightOf(one, type.name, name) === "read_only"),
  );
  const offered = MEMBER_RIGHTS.filter((option) => option !== "read_only" || writes || hasReadOnly);
  const change = (member: string, right: MemberRight, only?: string): void =>
    onChange(asWritten(withRight(role, definition.types, member, right, only), former, definition.types));
  const optionLabel = (of: ObjectType): string => {
    const count = membersOf(of).filter(({ name }) => rightOf(role, of.name, name) !== "editable").length;
    return count > 0 ? t("ui-access-type-limited", { type: t(of.plural), count }) : t(of.plural);
  };
  return (
    <div className="stack tight">
      <div className="member-type">
        <Labelled label={t("ui-access-type")}>
          {(control) => (
            <Select
              {...control}
              value={type.name}
              options={types.map((of) => ({ value: of.name, label: optionLabel(of) }))}
              onChange={setChosen}
            />
          )}
        </Labelled>
      </div>
      <p className="hint">
        {t("ui-access-members-help")} {!writes && t("ui-access-members-unwritten")}
      </p>
      <ul className="card" aria-label={t("ui-access-members")}>
        {membersOf(type).map((member) => {
          const { name, label, required } = member;
          const right = rightOf(role, type.name, name);
          const differs = typesWith(types, name).some((other) => rightOf(role, other.name, name) !== right);
          const isFilledIn = name === "code" || ("default" in member && member.default != null);
          return (
            <li key={name} className="card-row member-right">
              <div className="grow">
                <span className="row wrap">
                  <span className="strong">{t(label)}</span>
                  {"target" in member && <Badge>{t("ui-access-link")}</Badge>}
                  {differs && !isFixed && (
                    <Button
                      small
                      variant="quiet"
                      aria-label={t("ui-access-everywhere-for", { member: t(label) })}
                      onPress={() => change(name, right)}
                    >
                      {t("ui-access-everywhere")}
                    </Button>
                  )}
                </span>
                {creates && required && !isFilledIn && right !== "editable" && (
                  <p className="hint warn">{t("ui-access-required-limited")}</p>
                )}
              </div>
              <div className="row choices" role="radiogroup" aria-label={t(label)}>
                {offered.map((option) => (
                  <Check
                    key={option}
                    look="radio"
                    name={`${group}-${name}`}
                    checked={option === right}
                    disabled={isFixed || (option === "hidden" && ALWAYS_VISIBLE.includes(name))}
                    onChange={() => change(name, option, type.name)}
                  >
                    {t(option === "editable" && !writes ? "ui-access-visible" : `ui-access-right-${option}`)}
                  </Check>
                ))}
              </div>
            </li>
          );
        })}
      </ul>
      {role.hidden_fields.length > 0 && <p className="hint">{t("ui-access-no-governance")}</p>}
    </div>
  );
}
