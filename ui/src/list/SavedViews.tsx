import { Bookmark, BookmarkPlus, Trash2 } from "lucide-react";
import { type ReactElement, useState } from "react";
import { MenuTrigger, Separator } from "react-aria-components";
import { useApi, useCommand } from "../api/queries";
import { navigate, paths, useRoute } from "../app/router";
import { useT } from "../i18n/I18n";
import { Button } from "../kit/Button";
import { FormDialog } from "../kit/Dialog";
import { errorText } from "../kit/Feedback";
import { TextField } from "../kit/inputs";
import { Menu, MenuChoice, MenuItem } from "../kit/Menu";
import { toast } from "../kit/toasts";
import { same } from "../lib/collections";

interface View {
  name: string;
  /** Of the list's address. */
  params: Record<string, string>;
}

function viewsIn(stored: unknown): View[] {
  return Array.isArray(stored) ? stored.filter((view) => typeof view?.name === "string" && view.params) : [];
}

/** A user's own searches, filters and orders of one type's list, by name. */
export function SavedViews({ type }: { type: string }): ReactElement {
  const t = useT();
  const params = Object.fromEntries(useRoute().params);
  const key = `views ${type}`;
  const stored = useApi("user_state.get", { key }).data;
  const views = viewsIn(stored?.value);
  const [name, setName] = useState<string>();
  const store = useCommand("user_state.set", () => setName(undefined));
  const current = views.find((view) => same(view.params, params));
  const wanted = name?.trim() ?? "";
  const others = (than: string): View[] => views.filter((view) => view.name !== than);
  const remove = (view: View): void =>
    store.mutate({ key, value: others(view.name) }, { onError: (error) => toast(errorText(t, error), "bad") });
  return (
    <>
      <MenuTrigger>
        <Button variant="quiet" icon={Bookmark} isDisabled={!stored}>
          {current ? <bdi className="truncate saved-view">{current.name}</bdi> : t("ui-views")}
        </Button>
        <Menu placement="bottom end">
          {views.length > 0 && (
            <MenuChoice title={t("ui-views")} current={`view:${current?.name}`}>
              {views.map((view) => (
                <MenuItem
                  key={view.name}
                  id={`view:${view.name}`}
                  label={view.name}
                  onAction={() => navigate(paths.list(type, view.params))}
                />
              ))}
            </MenuChoice>
          )}
          {views.length > 0 && <Separator />}
          {current ? (
            <MenuItem
              icon={Trash2}
              label={t("ui-remove-name", { name: current.name })}
              onAction={() => remove(current)}
            />
          ) : (
            <MenuItem
              icon={BookmarkPlus}
              label={t("ui-views-save")}
              description={t("ui-views-save-help")}
              onAction={() => setName("")}
            />
          )}
        </Menu>
      </MenuTrigger>
      {name !== undefined && (
        <FormDialog
          title={t("ui-views-save")}
          confirm={t("ui-save")}
          disabled={wanted === ""}
          command={store}
          onConfirm={() => store.mutate({ key, value: [...others(wanted), { name: wanted, params }] })}
          onClose={() => setName(undefined)}
        >
          <TextField
            autoFocus
            label={t("field-name")}
            help={others(wanted).length < views.length ? t("ui-views-replaces") : undefined}
            value={name}
            onChange={setName}
          />
        </FormDialog>
      )}
    </>
  );
}
