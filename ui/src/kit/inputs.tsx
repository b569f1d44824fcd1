import { ChevronDown } from "lucide-react";
import { type ComponentProps, type ReactElement, type ReactNode, useId } from "react";
import type { Problem } from "../api/generated";
import { isolated } from "../lib/text";
import { ProblemList } from "./Feedback";

/** What ties a control to its label, help and problems. */
export interface ControlProps {
  id?: string;
  "aria-label"?: string;
  "aria-labelledby"?: string;
  "aria-describedby"?: string;
  "aria-invalid"?: boolean;
}

interface LabelledProps {
  label: string;
  help?: string;
  problems?: Problem[];
  aside?: ReactNode;
  children: (control: ControlProps) => ReactNode;
}

export function FieldProblems({ id, problems }: { id?: string; problems: Problem[] }): ReactElement | null {
  if (problems.length === 0) return null;
  return (
    <div id={id} className="field-problem" role="alert">
      <ProblemList problems={problems} />
    </div>
  );
}

export function Labelled({ label, help, problems = [], aside, children }: LabelledProps): ReactElement {
  const id = useId();
  const invalid = problems.length > 0;
  const notes = [invalid && `${id}-problems`, help && `${id}-help`].filter(Boolean).join(" ");
  return (
    <div className="field">
      <div className="field-label">
        <label id={`${id}-label`} htmlFor={id}>
          {label}
        </label>
        {aside}
      </div>
      {children({
        id,
        "aria-labelledby": `${id}-label`,
        "aria-describedby": notes || undefined,
        "aria-invalid": invalid,
      })}
      <FieldProblems id={`${id}-problems`} problems={problems} />
      {help && (
        <p id={`${id}-help`} className="hint">
          {help}
        </p>
      )}
    </div>
  );
}

interface TextProps
  extends ControlProps,
    Pick<ComponentProps<"input">, "autoFocus" | "placeholder" | "lang" | "dir" | "type" | "autoComplete"> {
  value: string | null | undefined;
  onChange: (text: string) => void;
  multiline?: boolean;
}

export function TextInput({ value, onChange, multiline, ...rest }: TextProps): ReactElement {
  const Tag = multiline ? "textarea" : "input";
  return (
    <Tag
      autoComplete="off"
      // An empty box keeps the direction of the page.
      dir={value ? "auto" : undefined}
      {...rest}
      className="input"
      value={value ?? ""}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

export function TextField({ label, help, ...input }: TextProps & Pick<LabelledProps, "label" | "help">): ReactElement {
  return (
    <Labelled label={label} help={help}>
      {(control) => <TextInput {...control} {...input} />}
    </Labelled>
  );
}

export interface Option<T extends string = string> {
  value: T;
  label: string;
}

interface SelectProps<T extends string> extends ControlProps {
  value: T | null | undefined;
  options: Option<T>[];
  onChange: (value: T) => void;
  disabled?: boolean;
}

/** Only a label that could be reordered is isolated, since the mark keeps it from being found by typing. */
function optionText(label: string): string {
  return /^\p{L}(.*[\p{L}\d])?$/u.test(label) ? label : isolated(label);
}

export function Select<T extends string>({ value, options, onChange, ...rest }: SelectProps<T>): ReactElement {
  return (
    <span className="select">
      <select {...rest} className="input" value={value ?? ""} onChange={(event) => onChange(event.target.value as T)}>
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {optionText(option.label)}
          </option>
        ))}
      </select>
      <ChevronDown />
    </span>
  );
}

interface CheckProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  look?: "checkbox" | "switch" | "radio";
  /** Ties radio buttons together. */
  name?: string;
  help?: string;
  disabled?: boolean;
  children: ReactNode;
}

export function Check({ onChange, look = "checkbox", help, children, ...rest }: CheckProps): ReactElement {
  const helpId = useId();
  return (
    <div>
      <label className="check">
        <input
          {...rest}
          type={look === "radio" ? "radio" : "checkbox"}
          role={look === "switch" ? "switch" : undefined}
          aria-describedby={help && helpId}
          onChange={(event) => onChange(event.target.checked)}
        />
        {children}
      </label>
      {help && (
        <p id={helpId} className="hint check-help" data-look={look}>
          {help}
        </p>
      )}
    </div>
  );
}

interface CheckGroupProps {
  label: string;
  options: Option[];
  value: string[];
  onChange: (value: string[]) => void;
  layout?: "inline" | "list" | "columns";
  /** What stands at the end of an option's line. */
  aside?: (value: string) => ReactNode;
}

export function CheckGroup({
  label,
  options,
  value,
  onChange,
  layout = "inline",
  aside,
}: CheckGroupProps): ReactElement {
  const change = (item: string, on: boolean): void =>
    onChange(options.map((option) => option.value).filter((other) => (other === item ? on : value.includes(other))));
  return (
    <fieldset>
      <legend className="field-label">{label}</legend>
      <div className="check-group" data-layout={layout}>
        {options.map((option) => (
          <div key={option.value} className={aside && "row spread"}>
            <Check checked={value.includes(option.value)} onChange={(on) => change(option.value, on)}>
              {option.label}
            </Check>
            {aside?.(option.value)}
          </div>
        ))}
      </div>
    </fieldset>
  );
}
