//! `offerloom config`: the configuration as a folder of files.

use std::fs;
use std::path::{Path, PathBuf};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use clap::Subcommand;
use offerloom_core::{Arg, CONFIGURATION_FOLDERS, Error, Problem, Result, read_import_file};
use serde_json::{Value, json};

use crate::{Shell, print, printable, tell};

/// Every export has it.
const MARK: &str = "types.json";

#[derive(Subcommand)]
pub enum Command {
    /// Write the configuration into a new folder, or over an earlier export
    Export {
        #[arg(value_name = "DIR")]
        folder: PathBuf,
    },
    /// Make the configuration what a folder or zip archive says; one problem changes nothing
    Apply {
        #[arg(value_name = "DIR")]
        folder: PathBuf,
        /// Show what would change
        #[arg(long)]
        dry_run: bool,
        /// Drop the values that have no place, and suspend the rules that break
        #[arg(long)]
        confirm_loss: bool,
        /// Say why, for the history
        #[arg(long, value_name = "TEXT")]
        comment: Option<String>,
    },
}

pub fn run(shell: &Shell, command: Command) -> Result<()> {
    match command {
        Command::Export { folder } => export(shell, &folder),
        Command::Apply { folder, dry_run, confirm_loss, comment } => {
            let read = |name: String| {
                let mut file = read_import_file(&folder.join(&name))?;
                file["name"] = name.into();
                Ok(file)
            };
            let files: Vec<Value> = match folder.is_dir() {
                true => own_files(&folder)?.into_iter().map(read).collect::<Result<_>>()?,
                false => vec![read_import_file(&folder)?],
            };
            let input = json!({"files": files, "dry_run": dry_run, "confirm_loss": confirm_loss, "comment": comment});
            report(shell, &shell.call("configuration.apply", input)?, dry_run)
        }
    }
}

/// The names of the files that belong to a configuration. A README or `.git` beside them is left alone.
fn own_files(folder: &Path) -> Result<Vec<String>> {
    let mut names = Vec::new();
    for inner in [""].into_iter().chain(CONFIGURATION_FOLDERS).filter(|inner| folder.join(inner).is_dir()) {
        for file in fs::read_dir(folder.join(inner)).map_err(Error::storage)? {
            let (file, prefix) = (file.map_err(Error::storage)?, if inner.is_empty() { "" } else { "/" });
            let name = format!("{inner}{prefix}{}", file.file_name().to_string_lossy());
            let is_own = name.to_lowercase().ends_with(".json") || inner == "images";
            names.extend((is_own && file.path().is_file()).then_some(name));
        }
    }
    Ok(names)
}

fn export(shell: &Shell, folder: &Path) -> Result<()> {
    let earlier = own_files(folder)?;
    if !earlier.is_empty() && !folder.join(MARK).is_file() {
        return Err(Problem::new("not-an-export").text("file", folder.display()).invalid());
    }
    let (export, mut names) = (shell.call("configuration.export", Value::Null)?, Vec::new());
    for file in export["files"].as_array().into_iter().flatten() {
        let (name, content) = (file["name"].as_str().unwrap_or_default(), file["content"].as_str().unwrap_or_default());
        // On a laptop the names come from a server.
        if !Path::new(name).components().all(|part| matches!(part, std::path::Component::Normal(_))) {
            return Err(Problem::new("file-unknown").text("source", name).invalid());
        }
        let (path, bytes) = (folder.join(name), STANDARD.decode(content).map_err(Error::storage)?);
        fs::create_dir_all(path.parent().unwrap_or(folder))
            .and_then(|()| fs::write(&path, bytes))
            .map_err(Error::storage)?;
        names.push(name.to_owned());
    }
    // Left there, the file of a removed type or language would bring it back.
    let is_stale =
        |name: &&String| ["types/", "messages/"].iter().any(|inner| name.starts_with(inner)) && !names.contains(name);
    earlier.iter().filter(is_stale).try_for_each(|name| fs::remove_file(folder.join(name))).map_err(Error::storage)?;
    if shell.options.json {
        return print(json!({"version": export["version"], "files": names}));
    }
    let args = [("version", export["version"].to_string()), ("folder", folder.display().to_string())];
    print(shell.language.format("cli-exported", args.map(|(name, text)| (name, Arg::Text(text)))))
}

fn report(shell: &Shell, report: &Value, is_dry_run: bool) -> Result<()> {
    if shell.options.json {
        return print(report);
    }
    let items = |key: &str| report[key].as_array().into_iter().flatten();
    let sentences = |key| items(key).map(|problem| printable(problem["message"].as_str().unwrap_or_default()));
    let counted =
        |id, count: u64| (count > 0).then(|| shell.language.format(id, [("count", Arg::Number(count as i64))]));
    let verdict = match report["applied"] == true {
        true => "cli-applied",
        false if is_dry_run && items("changes").next().is_some() => "cli-not-applied",
        false => "cli-no-difference",
    };
    let mut lines: Vec<String> = sentences("changes").collect();
    lines.extend(counted("cli-objects-affected", items("affected").filter_map(|one| one["count"].as_u64()).sum()));
    lines.extend(counted("cli-objects-created", report["created_count"].as_u64().unwrap_or(0)));
    lines.extend(counted("cli-losses", report["loss_count"].as_u64().unwrap_or(0)));
    lines.extend(sentences("losses").map(|loss| format!("  {loss}")));
    lines.push(shell.language.format(verdict, [("version", Arg::Text(report["version"].to_string()))]));
    sentences("warnings").for_each(|warning| tell(shell.language, "cli-warning", &warning));
    print(lines.join("\n"))
}
