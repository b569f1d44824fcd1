//! A real server and a real replica over HTTP: the first download, and then one edit at a time.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use offerloom_core::Workspace;
use serde_json::json;

use crate::price_list::Row;
use crate::{call, import, median, millis};

const SIZES: [usize; 4] = [1_000, 10_000, 50_000, 100_000];
const EDITS: usize = 101;

fn start(folder: &Path, args: &[&str]) -> Child {
    Command::new(env!("CARGO_BIN_EXE_offerloom"))
        .args(args)
        .arg("--data")
        .arg(folder)
        .stdout(Stdio::piped())
        .spawn()
        .unwrap()
}

/// The most that the process has held so far, as Linux reports it.
fn peak_megabytes(process: &Child) -> Option<usize> {
    let status = std::fs::read_to_string(format!("/proc/{}/status", process.id())).ok()?;
    let kilobytes: usize =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim().strip_suffix(" kB")?.parse().ok()?;
    Some(kilobytes / 1024)
}

pub fn run(rows: &[Row]) {
    println!(
        "\n| Offerings | First download | Laptop's peak memory | Server's peak memory | Syncing one edit |\n|---|---|---|---|---|"
    );
    for size in SIZES {
        let [central, laptop] = [(); 2].map(|()| tempfile::tempdir().unwrap());
        let issued = call(
            &import(central.path(), &rows[..size]).0,
            "token.create",
            json!({"user": "mia", "roles": ["product_manager"]}),
        );
        let mut server = start(central.path(), &["serve", "--listen", "127.0.0.1:0"]);
        let greeting = BufReader::new(server.stdout.as_mut().unwrap()).lines().next().unwrap().unwrap();
        let mut peak = 0;
        let download = millis(|| {
            let mut connect = start(
                laptop.path(),
                &["connect", &greeting["listening on ".len()..], "--token", issued["token"].as_str().unwrap()],
            );
            while connect.try_wait().unwrap().is_none() {
                peak = peak_megabytes(&connect).unwrap_or(peak);
                std::thread::sleep(Duration::from_millis(5));
            }
            assert!(connect.wait().unwrap().success());
        });
        let mia = Workspace::open(laptop.path()).unwrap().local(None, None).unwrap();
        let page = call(&mia, "object.query", json!({"type": "offering", "sort": "price", "limit": EDITS}));
        assert_eq!(page["total"], size);
        let sync_one_edit = |object: &serde_json::Value| {
            call(
                &mia,
                "object.update",
                json!({"id": object["id"], "version": "1.0", "revision": 1, "data": {"sla": "premium"}}),
            );
            millis(|| assert_eq!(call(&mia, "sync.now", json!({})), json!({"pushed": 1, "pulled": 1, "conflicts": 0})))
        };
        let edit = median(page["items"].as_array().unwrap().iter().map(sync_one_edit).collect());
        println!(
            "| {size} | {:.1} s | {peak} MB | {} MB | {edit:.2} ms |",
            download / 1000.0,
            peak_megabytes(&server).unwrap_or(0)
        );
        server.kill().and_then(|()| server.wait()).unwrap();
    }
}
