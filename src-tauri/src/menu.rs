//! The native menu. Its items become `menu` events for the page, but for those that need the system.

use std::collections::BTreeMap;
use std::time::Duration;

use offerloom_core::{Caller, Language, Voice};
use parking_lot::Mutex;
use tauri::menu::{Menu, MenuEvent, MenuItem, SubmenuBuilder};
use tauri::{AppHandle, Emitter, Manager, Wry};
use tauri_plugin_dialog::{DialogExt, MessageDialogKind};
use tauri_plugin_window_state::{AppHandleExt, StateFlags};

pub const WINDOW_STATE: StateFlags = StateFlags::all().difference(StateFlags::VISIBLE);
const TIME_TO_SAVE: Duration = Duration::from_secs(1);
const IMPORT_EXTENSIONS: [&str; 10] = ["csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "json", "jsonl", "ndjson"];

/// The menu's texts, each the message `shell-<name>`.
const TEXTS: [&str; 18] = [
    "file",
    "new",
    "import",
    "demo",
    "connect",
    "settings",
    "quit",
    "edit",
    "cut",
    "copy",
    "paste",
    "select-all",
    "go",
    "back",
    "forward",
    "home",
    "approvals",
    "palette",
];

type Texts = BTreeMap<&'static str, String>;

struct Spoken(Mutex<(Language, Texts)>);

fn texts(voice: Voice) -> Texts {
    TEXTS.into_iter().map(|name| (name, voice.text(&format!("shell-{name}")))).collect()
}

pub fn install(app: &AppHandle, language: Language) -> tauri::Result<()> {
    let texts = texts(language.into());
    app.on_menu_event(choose);
    app.set_menu(build(app, &texts)?)?;
    app.manage(Spoken(Mutex::new((language, texts))));
    Ok(())
}

/// That of the page.
pub fn language(app: &AppHandle) -> Language {
    app.state::<Spoken>().0.lock().0
}

/// Keeps the menu in the language of the page, and in the words of its tenant.
pub fn speak(app: &AppHandle, caller: &Caller, language: Language) {
    let texts = caller.speak(language, texts);
    let (_, before) = std::mem::replace(&mut *app.state::<Spoken>().0.lock(), (language, texts.clone()));
    if before != texts {
        report(build(app, &texts).and_then(|menu| app.set_menu(menu)));
    }
}

fn build(app: &AppHandle, texts: &Texts) -> tauri::Result<Menu<Wry>> {
    let text = |name: &str| texts[name].clone();
    let item = |id: &str, keys: Option<&str>| MenuItem::with_id(app, id, text(id), true, keys);
    let file = SubmenuBuilder::new(app, text("file"))
        .items(&[&item("new", Some("CmdOrCtrl+N"))?, &item("import", Some("CmdOrCtrl+O"))?, &item("demo", None)?])
        .separator()
        .items(&[
            &item("connect", None)?,
            &item("settings", Some("CmdOrCtrl+,"))?,
            &item("quit", Some("CmdOrCtrl+Q"))?,
        ]);
    let edit = SubmenuBuilder::new(app, text("edit"))
        .cut_with_text(text("cut"))
        .copy_with_text(text("copy"))
        .paste_with_text(text("paste"))
        .select_all_with_text(text("select-all"));
    let go = SubmenuBuilder::new(app, text("go"))
        .items(&[&item("back", Some("Alt+Left"))?, &item("forward", Some("Alt+Right"))?])
        .separator()
        .items(&[&item("home", None)?, &item("approvals", None)?, &item("palette", None)?]);
    Menu::with_items(app, &[&file.build()?, &edit.build()?, &go.build()?])
}

fn choose(app: &AppHandle, event: MenuEvent) {
    match event.id().as_ref() {
        "quit" => quit(app.clone()),
        "import" => pick_import_file(app.clone()),
        id => report(app.emit("menu", id)),
    }
}

/// Gives the page a moment, out of sight, to save what is being edited.
pub fn quit(app: AppHandle) {
    report(app.save_window_state(WINDOW_STATE));
    report(app.emit("menu", "quit"));
    app.webview_windows().values().for_each(|window| report(window.hide()));
    std::thread::spawn(move || {
        std::thread::sleep(TIME_TO_SAVE);
        app.exit(0);
    });
}

/// The shell reads the file, so that the page needs no right to the file system.
fn pick_import_file(app: AppHandle) {
    let language = language(&app);
    let picker = app.dialog().file().set_title(language.text("shell-import"));
    let picker = picker.add_filter(language.text("shell-csv-files"), &IMPORT_EXTENSIONS);
    picker.add_filter(language.text("shell-all-files"), &["*"]).pick_file(move |picked| {
        let Some(path) = picked.and_then(|file| file.into_path().ok()) else { return };
        match offerloom_core::read_import_file(&path) {
            Ok(file) => report(app.emit("import-file", file)),
            Err(error) => {
                app.dialog().message(language.describe(error).message).kind(MessageDialogKind::Error).show(drop)
            }
        }
    });
}

pub fn report<T>(outcome: Result<T, impl std::fmt::Display>) {
    if let Err(cause) = outcome {
        eprintln!("{cause}");
    }
}
