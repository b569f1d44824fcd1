import { X } from "lucide-react";
import type { KeyboardEvent, ReactElement, ReactNode } from "react";
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { useT } from "../i18n/I18n";
import { Button, IconButton } from "./Button";
import { ErrorBanner } from "./Feedback";

interface Props {
  title: string;
  onClose: () => void;
  wide?: boolean;
  /** Nearly the whole window, for a screen within a screen. Its child fills it and scrolls by itself. */
  full?: boolean;
  /** A stray click beside it would lose too much, so does not close it. */
  firm?: boolean;
  children: ReactNode;
}

/** A modal with no heading of its own. It is open for as long as it is rendered. */
export function BareDialog({ title, onClose, wide, full, firm, children }: Props): ReactElement {
  return (
    <ModalOverlay isOpen isDismissable={!firm} onOpenChange={onClose} className={full ? "scrim full" : "scrim"}>
      <Modal className={wide ? "modal wide" : "modal"}>
        <AriaDialog aria-label={title}>{children}</AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

export function Dialog({ children, ...props }: Props): ReactElement {
  const t = useT();
  return (
    <BareDialog {...props}>
      <div className="dialog-head">
        <Heading level={2}>{props.title}</Heading>
        <IconButton icon={X} label={t("ui-close")} onPress={props.onClose} small excludeFromTabOrder />
      </div>
      {children}
    </BareDialog>
  );
}

interface FormProps extends Props {
  confirm: string;
  onConfirm: () => void;
  danger?: boolean;
  disabled?: boolean;
  /** Puts the focus on the confirming button, so that Enter is all it takes. */
  focusConfirm?: boolean;
  command?: { isPending: boolean; error: unknown };
}

export function FormDialog(props: FormProps): ReactElement {
  const { confirm, onConfirm, danger, disabled, focusConfirm, command, children, ...dialog } = props;
  const t = useT();
  const submit = (event: { preventDefault(): void }): void => {
    event.preventDefault();
    if (!disabled && !command?.isPending) onConfirm();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    // A focused button would take the key for itself.
    event.stopPropagation();
    submit(event);
  };
  return (
    <Dialog {...dialog}>
      <form noValidate onSubmit={submit} onKeyDownCapture={onKeyDown}>
        <div className="dialog-body stack">
          {children}
          <ErrorBanner error={command?.error} />
        </div>
        <div className="dialog-foot">
          <Button onPress={dialog.onClose}>{t("ui-cancel")}</Button>
          <Button
            type="submit"
            variant={danger ? "danger" : "primary"}
            isDisabled={disabled}
            isPending={command?.isPending}
            autoFocus={focusConfirm}
          >
            {confirm}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
