import { useMutation } from "@tanstack/react-query";
import { ImageOff, Upload } from "lucide-react";
import { type ReactElement, useEffect, useEffectEvent, useId } from "react";
import { FileTrigger } from "react-aria-components";
import { problemsOf } from "../api/errors";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { errorText } from "../kit/Feedback";
import { type Editing, Reset } from "./controls";
import { IMAGE_TYPES, readImage } from "./images";
import { resolve } from "./resolve";
import type { ModeName } from "./shipped";

interface Props extends Editing {
  label: string;
  mode: ModeName;
  slot: "logo" | "sign_in_image";
}

export function ImageField({ label, mode, slot, theme, onChange }: Props): ReactElement {
  const t = useT();
  const id = useId();
  const look = resolve(theme, mode);
  const shown = slot === "logo" ? look.logo : look.signInImage;
  const set = (address?: string): void => onChange({ ...theme, [mode]: { ...theme[mode], [slot]: address } });
  const { mutate, reset, data, error, isPending } = useMutation({ mutationFn: readImage });
  // The image joins the theme as it is when the core has answered, with whatever was changed meanwhile.
  const take = useEffectEvent(set);
  useEffect(() => {
    if (data) take(data);
  }, [data]);
  const refusal = error
    ? (problemsOf(error)[0]?.message ?? errorText(t, error))
    : data === null && t("ui-look-image-damaged");
  const remove = (): void => {
    reset();
    set();
  };
  return (
    <fieldset className="field" aria-labelledby={id}>
      <div className="field-label">
        <span id={id}>{label}</span>
        <Reset what={label} shown={!!theme[mode][slot]} onReset={remove} />
      </div>
      <div
        className="look-image"
        data-slot={slot}
        style={{ background: look.colours.frame, color: look.colours["on-frame"] }}
      >
        {shown ? <img src={shown} alt="" /> : <ImageOff />}
      </div>
      <FileTrigger acceptedFileTypes={IMAGE_TYPES} onSelect={(files) => files?.[0] && mutate(files[0])}>
        <Button small icon={Upload} isPending={isPending}>
          {t("ui-look-upload")}
        </Button>
      </FileTrigger>
      {refusal && (
        <p className="field-problem" role="alert">
          {refusal}
        </p>
      )}
    </fieldset>
  );
}
