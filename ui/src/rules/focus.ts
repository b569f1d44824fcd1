const CONTROLS = "input, textarea, select, [role=spinbutton], button";

/** Focuses the first control in an element that is about to be drawn, unless the user has moved on by then. */
export function focusSoon(find: () => Element | null | undefined): void {
  // A closing popover gives the focus back to its button on the next frame, so this has to come after that.
  requestAnimationFrame(() =>
    requestAnimationFrame(() => {
      const found = find();
      if (!found || document.activeElement?.matches("input, textarea") || found.contains(document.activeElement))
        return;
      (found.matches(CONTROLS) ? (found as HTMLElement) : found.querySelector<HTMLElement>(CONTROLS))?.focus();
    }),
  );
}
