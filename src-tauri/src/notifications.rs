//! Tells an approver of new work, also while the window is out of sight.

use std::sync::Arc;
use std::time::Duration;

use offerloom_core::{ApprovalNews, Arg, Workspace};
use tauri::AppHandle;
use tauri_plugin_notification::NotificationExt;

use crate::menu;

const INTERVAL: Duration = Duration::from_secs(1);

pub fn start(app: AppHandle, workspace: Arc<Workspace>) {
    std::thread::spawn(move || {
        let mut news = ApprovalNews::default();
        loop {
            // The window reports a workspace that fails.
            if let Ok(caller) = workspace.local(None, None)
                && let names = news.look(&caller).unwrap_or_default()
                && !names.is_empty()
            {
                let names = [("names", Arg::List(names.into_iter().map(Arg::Text).collect()))];
                // Some desktops read markup in a notification's body, and none in its title.
                let title = caller.speak(menu::language(&app), |voice| voice.format("shell-new-approvals", names));
                menu::report(app.notification().builder().title(title).show());
            }
            std::thread::sleep(INTERVAL);
        }
    });
}
