import { Plus, X } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Data, Problem } from "../api/generated";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "../kit/Button";
import { Labelled, TextInput } from "../kit/inputs";
import { NumberInput } from "../kit/NumberInput";
import { problemsFor, recordOf, toValues, withUsage } from "./situation";

const PRICE_ID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

interface Props {
  value: Data;
  onChange: (value: Data) => void;
  problems: Problem[];
  isDisabled?: boolean;
}

/** How much the customer uses, for each usage price by its name or unit. */
export function UsageFields({ value, onChange, problems, isDisabled }: Props): ReactElement {
  const t = useT();
  const usage = recordOf(value.usage);
  const [typed, setTyped] = useState("");
  // A quantity that is being retyped is blank for a moment, and must keep its input.
  const [opened, setOpened] = useState<string[]>([]);
  const keys = [...new Set([...opened, ...Object.keys(usage)])];
  const change = (key: string, quantity: string | undefined, shown: string[]): void => {
    setOpened(shown);
    onChange(withUsage(value, key, quantity));
  };
  const add = (): void => {
    setOpened([...keys, typed.trim()]);
    setTyped("");
  };
  return (
    <fieldset className="situation" disabled={isDisabled}>
      {keys.map((key) => {
        const label = PRICE_ID.test(key) ? t("ui-sim-usage") : t("ui-sim-usage-of", { name: key });
        const others = keys.filter((other) => other !== key);
        const remove = (
          <IconButton
            icon={X}
            small
            label={t("ui-remove-name", { name: label })}
            onPress={() => change(key, undefined, others)}
          />
        );
        return (
          <Labelled key={key} label={label} aside={remove} problems={problemsFor(problems, `usage.${key}`)}>
            {(control) => (
              <NumberInput {...control} value={toValues(usage[key])[0]} onChange={(next) => change(key, next, keys)} />
            )}
          </Labelled>
        );
      })}
      {!isDisabled && (
        <Labelled label={t("ui-sim-usage-new")} help={t("ui-sim-usage-new-help")}>
          {(control) => (
            <div className="row">
              <TextInput {...control} value={typed} onChange={setTyped} />
              <Button icon={Plus} isDisabled={typed.trim() === ""} onPress={add}>
                {t("ui-sim-add")}
              </Button>
            </div>
          )}
        </Labelled>
      )}
    </fieldset>
  );
}
