//! The desktop shell: a window, its menu and dialogs, and one command into the method table.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod assets;
mod keyring;
mod menu;
mod notifications;

use std::path::PathBuf;
use std::sync::Arc;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use clap::Parser;
use offerloom_core::{Error, ErrorBody, Language, Options, Request, Workspace};
use serde_json::Value;
use tauri::{App, AppHandle, Manager, WebviewWindowBuilder, WindowEvent};
use tauri_plugin_dialog::{DialogExt, MessageDialogKind};

/// Objects are many small allocations, on which this beats the system allocator.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// The Offerloom desktop app
#[derive(Parser)]
#[command(version)]
struct Arguments {
    /// The workspace, created on first use [default: offerloom in your data folder]
    #[arg(long, value_name = "DIR", env = "OFFERLOOM_DATA")]
    data: Option<PathBuf>,
}

/// Async, because Tauri would run any other command on the thread that paints the window.
#[tauri::command]
async fn rpc(
    app: AppHandle,
    method: String,
    input: Value,
    language: String,
    tenant: Option<String>,
    user: Option<String>,
) -> Result<Value, ErrorBody> {
    let language = Language::negotiate(&language);
    let call = move || {
        let workspace = app.state::<Arc<Workspace>>();
        let caller = workspace.local(tenant.as_deref(), user.as_deref()).map_err(|error| language.describe(error))?;
        let outcome = caller.call(Request::new(&method, input, language));
        // The page asks for this whenever its language, its tenant or that tenant's texts may have changed.
        if method == "appearance.get" {
            menu::speak(&app, &caller, language);
        }
        outcome.map_err(|error| caller.describe(error, language))
    };
    tauri::async_runtime::spawn_blocking(call).await.map_err(|cause| language.describe(Error::storage(cause)))?
}

/// The user picks the place, so the page needs no right to the file system. False where they cancel.
#[tauri::command]
async fn save_file(app: AppHandle, name: String, content: String) -> Result<bool, ErrorBody> {
    let language = menu::language(&app);
    let save = move || {
        let bytes = STANDARD.decode(content).map_err(Error::storage)?;
        let picked = app.dialog().file().set_file_name(name).blocking_save_file();
        let Some(path) = picked.and_then(|file| file.into_path().ok()) else { return Ok(false) };
        std::fs::write(path, bytes).map(|()| true).map_err(Error::storage)
    };
    let outcome = tauri::async_runtime::spawn_blocking(save).await.map_err(Error::storage);
    outcome.flatten().map_err(|error| language.describe(error))
}

fn open_window(app: &App, workspace: Arc<Workspace>, language: Language) -> tauri::Result<()> {
    workspace.start_background_work(move |error| eprintln!("{}", language.describe(error).message));
    app.manage(workspace.clone());
    menu::install(app.handle(), language)?;
    notifications::start(app.handle().clone(), workspace);
    WebviewWindowBuilder::from_config(app, &app.config().app.windows[0])?
        // The window shows the bundle and nothing else, whatever is dropped on it or clicked in it.
        .on_navigation(|url| url.scheme() == "tauri" || url.host_str() == Some("tauri.localhost"))
        .build()?;
    Ok(())
}

fn refuse_to_start(app: &App, message: String) {
    eprintln!("{message}");
    let handle = app.handle().clone();
    app.dialog().message(message).title("Offerloom").kind(MessageDialogKind::Error).show(move |_| handle.exit(1));
}

fn main() -> tauri::Result<()> {
    let folder = Arguments::parse().data.unwrap_or_else(Workspace::default_folder);
    let language = Language::from_environment();
    tauri::Builder::default()
        .plugin(tauri_plugin_dialog::init())
        .plugin(tauri_plugin_notification::init())
        .plugin(tauri_plugin_window_state::Builder::new().with_state_flags(menu::WINDOW_STATE).build())
        .on_window_event(|window, event| {
            if let WindowEvent::CloseRequested { api, .. } = event {
                api.prevent_close();
                menu::quit(window.app_handle().clone());
            }
        })
        .invoke_handler(tauri::generate_handler![rpc, save_file])
        .setup(move |app| {
            match Workspace::open_with(
                &folder,
                Options { vault: Some(Box::new(keyring::Keyring)), ..Options::default() },
            ) {
                Ok(workspace) => open_window(app, workspace, language)?,
                Err(error) => refuse_to_start(app, language.describe(error).message),
            }
            Ok(())
        })
        .run(tauri::generate_context!(assets = assets::Bundle))
}
