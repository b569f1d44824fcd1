import { type ReactElement, useState } from "react";
import type { Theme } from "../api/generated";
import { DraftEditor } from "../configuration/DraftEditor";
import type { Draft } from "../configuration/useDraft";
import { useT } from "../i18n/I18n";
import { Banner } from "../kit/Feedback";
import { BasePicker } from "./BasePicker";
import { BrandSettings, SignInSettings } from "./BrandSettings";
import { ColourSettings, ModeSwitch } from "./ColourSettings";
import { ContrastReport } from "./ContrastReport";
import { Segments } from "./controls";
import { useLook, wantsHighContrast } from "./look";
import { resolve } from "./resolve";
import { Stage } from "./Stage";
import { StyleSettings } from "./StyleSettings";
import { SampleForm, SampleList, SampleSignIn } from "./samples";
import { MODES, type ModeName } from "./shipped";
import "./editor.css";

const SAMPLES = { list: SampleList, form: SampleForm, sign_in: SampleSignIn };
type Page = keyof typeof SAMPLES;

function Editor({ draft }: { draft: Draft }): ReactElement {
  const t = useT();
  const [mode, onMode] = useState<ModeName>("light");
  const [page, setPage] = useState<Page>("list");
  // The look is renewed when the user's own contrast changes.
  useLook();
  const { theme } = draft.definition;
  const editing = { theme, onChange: (next: Theme): void => draft.change({ theme: next }) };
  const Sample = SAMPLES[page];
  return (
    <div className="look-editor">
      <div className="look-settings">
        {/* The preview turns to the page on which a change shows. */}
        <div onFocusCapture={() => page === "sign_in" && setPage("list")}>
          <BasePicker {...editing} mode={mode} />
        </div>
        <ColourSettings {...editing} {...{ mode, onMode }} />
        <StyleSettings {...editing} />
        <BrandSettings {...editing} draft={draft} />
        <div onFocusCapture={() => setPage("sign_in")}>
          <SignInSettings {...editing} draft={draft} />
        </div>
      </div>
      <section className="look-preview" aria-label={t("ui-look-preview")}>
        <div className="look-view stack tight">
          <div className="row spread wrap">
            <Segments
              label={t("ui-look-preview-page")}
              options={(Object.keys(SAMPLES) as Page[]).map((value) => ({ value, label: t(`ui-look-page-${value}`) }))}
              value={page}
              onChange={setPage}
            />
            <div className="look-one-mode">
              <ModeSwitch label={t("ui-look-preview-mode")} {...{ mode, onMode }} />
            </div>
          </div>
          <div className="look-stages" data-mode={mode}>
            {MODES.map((shown) => resolve(theme, shown)).map((look) => (
              <Stage key={look.mode} look={look}>
                <Sample look={look} />
              </Stage>
            ))}
          </div>
        </div>
        {wantsHighContrast() && <Banner>{t("ui-look-own-contrast")}</Banner>}
        <ContrastReport theme={theme} />
      </section>
    </div>
  );
}

export function ThemeEditor(): ReactElement {
  return <DraftEditor name="theme">{(draft) => <Editor draft={draft} />}</DraftEditor>;
}
