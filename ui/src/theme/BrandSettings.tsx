import type { ReactElement } from "react";
import { signInHeading } from "../account/SignInPage";
import { type Draft, problemsAt } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { Labelled, TextInput } from "../kit/inputs";
import { type Editing, Reset, Section } from "./controls";
import { ImageField } from "./ImageField";
import { resolve } from "./resolve";

interface Props extends Editing {
  draft: Draft;
}

interface WordingProps extends Props {
  name: "title" | "sign_in_heading" | "sign_in_text";
  label: string;
  help?: string;
  placeholder?: string;
}

function Wording({ theme, onChange, draft, name, label, help, placeholder }: WordingProps): ReactElement {
  const t = useT();
  const value = theme[name];
  const set = (text?: string): void => onChange({ ...theme, [name]: text?.trim() ? text : undefined });
  return (
    <Labelled
      label={label}
      help={help}
      problems={problemsAt(draft, `theme.${name}`)}
      aside={<Reset what={label} shown={!!value} onReset={set} />}
    >
      {(control) => (
        <TextInput
          {...control}
          multiline={name === "sign_in_text"}
          placeholder={placeholder}
          // Words that are being typed stay as they are, even if they happen to be a label with a translation.
          value={value && value === draft.view.definition.theme[name] ? t(value) : value}
          onChange={set}
        />
      )}
    </Labelled>
  );
}

export function BrandSettings(props: Props): ReactElement {
  const t = useT();
  const { theme, onChange } = props;
  return (
    <Section title={t("ui-look-brand")}>
      <Wording
        {...props}
        name="title"
        label={t("ui-look-title")}
        help={t("ui-look-title-help")}
        placeholder={t("ui-product")}
      />
      <div className="look-images">
        <ImageField {...{ theme, onChange }} slot="logo" mode="light" label={t("ui-look-logo")} />
        <ImageField {...{ theme, onChange }} slot="logo" mode="dark" label={t("ui-look-logo-dark")} />
      </div>
      <p className="hint">{t("ui-look-image-help")}</p>
    </Section>
  );
}

export function SignInSettings(props: Props): ReactElement {
  const t = useT();
  const { theme, onChange } = props;
  const usual = signInHeading(t, resolve({ ...theme, sign_in_heading: undefined }, "light"));
  return (
    <Section title={t("ui-look-page-sign_in")}>
      <Wording {...props} name="sign_in_heading" label={t("ui-look-heading")} placeholder={usual} />
      <Wording {...props} name="sign_in_text" label={t("ui-look-text")} help={t("ui-look-text-help")} />
      <div className="look-images">
        <ImageField {...{ theme, onChange }} slot="sign_in_image" mode="light" label={t("ui-look-image")} />
        <ImageField {...{ theme, onChange }} slot="sign_in_image" mode="dark" label={t("ui-look-image-dark")} />
      </div>
      <p className="hint">{t("ui-look-image-help")}</p>
    </Section>
  );
}
