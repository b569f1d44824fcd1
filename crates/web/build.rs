//! Builds the UI, so that plain `cargo build` gives a complete program.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };
const SOURCES: [&str; 6] = ["ui/src", "ui/index.html", "ui/vite.config.ts", "locales", "themes", "package-lock.json"];

fn main() {
    let variable = |name| PathBuf::from(env::var_os(name).expect("set by cargo"));
    let (root, bundle) = (variable("CARGO_MANIFEST_DIR").join("../.."), variable("OUT_DIR").join("bundle"));
    println!("cargo::rerun-if-env-changed=OFFERLOOM_SKIP_UI");
    if env::var_os("OFFERLOOM_SKIP_UI").is_some() {
        fs::create_dir_all(&bundle).expect("the output folder is writable");
        return;
    }
    for source in SOURCES {
        println!("cargo::rerun-if-changed=../../{source}");
    }
    let modified = |path: &str| fs::metadata(root.join(path)).and_then(|file| file.modified()).ok();
    if modified("node_modules/.package-lock.json") < modified("package-lock.json") {
        npm(&root, &["ci", "--include=dev"]);
    }
    npm(&root, &["run", "build", "--", "--emptyOutDir", "--outDir", &bundle.to_string_lossy()]);
}

fn npm(root: &Path, args: &[&str]) {
    let advice = "The UI needs Node.js 20.19 or later. Set OFFERLOOM_SKIP_UI=1 to build without it.";
    match Command::new(NPM).args(args).current_dir(root).status() {
        Ok(status) if status.success() => {}
        Ok(status) => panic!("npm {} failed ({status}). {advice}", args.join(" ")),
        Err(cause) => panic!("npm could not be started ({cause}). {advice}"),
    }
}
