import { Languages } from "lucide-react";
import type { ReactElement } from "react";
import { MenuTrigger, type PopoverProps } from "react-aria-components";
import { useT } from "../i18n/I18n";
import { allLanguages, ownName } from "../i18n/languages";
import { speech } from "../i18n/speech";
import { Button } from "../kit/Button";
import type { Option } from "../kit/inputs";
import { Menu, MenuChoice, MenuItem } from "../kit/Menu";
import { useStore } from "../lib/store";
import { prefer, preferences } from "./preferences";

const AUTOMATIC = "automatic";

/** The languages that the tenant offers, each by its own name, and the one that is spoken now. */
export function useLanguages(): { options: Option[]; current: string } {
  const { language, added_languages: added } = useStore(speech);
  return {
    options: allLanguages(added).map((value) => ({ value, label: ownName(value, added) })),
    current: ownName(language, added),
  };
}

export function LanguageMenu({ placement }: Pick<PopoverProps, "placement">): ReactElement {
  const t = useT();
  const { options } = useLanguages();
  const { language } = useStore(preferences);
  return (
    <Menu placement={placement}>
      <MenuChoice
        title={t("ui-language")}
        current={options.find(({ value }) => value === language)?.value ?? AUTOMATIC}
      >
        <MenuItem id={AUTOMATIC} label={t("ui-language-automatic")} onAction={() => prefer({ language: undefined })} />
        {options.map(({ value, label }) => (
          <MenuItem key={value} id={value} lang={value} label={label} onAction={() => prefer({ language: value })} />
        ))}
      </MenuChoice>
    </Menu>
  );
}

/** For where there is no user menu yet. */
export function LanguageButton(): ReactElement {
  const t = useT();
  return (
    <MenuTrigger>
      <Button small variant="quiet" icon={Languages}>
        <span className="spoken">{t("ui-language")}</span> {useLanguages().current}
      </Button>
      <LanguageMenu placement="bottom end" />
    </MenuTrigger>
  );
}
