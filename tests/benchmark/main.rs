//! Import, paging, sync, bulk and model changes at 100,000 offerings, and quotes among 10,000 rules, each beside its yardstick in the
//! same run: `scripts/benchmark`.

#![allow(clippy::float_arithmetic, reason = "timings are not money")]

mod bulk;
mod model;
mod price_list;
mod rules;
mod sync;

use std::path::Path;
use std::time::Instant;

use offerloom_core::{Caller, Language, Request, Workspace, read_import_file};
use serde_json::{Value, json};

/// As in the programs.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const LARGE: usize = 100_000;
const SMALL: usize = 10_000;
const IMPORT_RUNS: usize = 5;
const PAGE_RUNS: usize = 201;

fn median(mut samples: Vec<f64>) -> f64 {
    samples.sort_by(f64::total_cmp);
    samples[samples.len() / 2]
}

fn millis(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64() * 1000.0
}

fn call(caller: &Caller, method: &str, input: Value) -> Value {
    caller.call(Request::new(method, input, Language::default())).expect("the call succeeds")
}

/// From the file on disk to the durable commit.
fn import(folder: &Path, rows: &[price_list::Row]) -> (Caller, f64) {
    let file = folder.join("plans.csv");
    std::fs::write(&file, price_list::csv(rows)).unwrap();
    let caller = Workspace::open(folder).unwrap().local(None, None).unwrap();
    let elapsed = millis(|| {
        let report = call(&caller, "import.run", json!({"files": [read_import_file(&file).unwrap()]}));
        assert_eq!(report["created"], rows.len());
    });
    (caller, elapsed)
}

/// The same rows, already in memory, into one table with no index and a default FTS5 table, just as durably.
fn bare_insert(folder: &Path, rows: &[price_list::Row]) -> f64 {
    let mut connection = rusqlite::Connection::open(folder.join("bare.db")).unwrap();
    let columns = price_list::COLUMNS.join(", ");
    let schema = format!(
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
         CREATE TABLE plans ({columns}); CREATE VIRTUAL TABLE words USING fts5({columns}, content = plans)"
    );
    connection.execute_batch(&schema).unwrap();
    let places = ["?"; price_list::COLUMNS.len()].join(", ");
    millis(|| {
        let transaction = connection.transaction().unwrap();
        let mut plan = transaction.prepare(&format!("INSERT INTO plans VALUES ({places})")).unwrap();
        let sql = format!("INSERT INTO words (rowid, {columns}) VALUES (last_insert_rowid(), {places})");
        let mut words = transaction.prepare(&sql).unwrap();
        for row in rows {
            plan.execute(rusqlite::params_from_iter(row)).unwrap();
            words.execute(rusqlite::params_from_iter(row)).unwrap();
        }
        drop((plan, words));
        transaction.commit().unwrap();
    })
}

fn compare_calls(title: &str, [small, large]: [&Caller; 2], method: &str, input: Value) {
    let time = |caller| median((0..PAGE_RUNS).map(|_| millis(|| drop(call(caller, method, input.clone())))).collect());
    let (small, large) = (time(small), time(large));
    println!("| {title} | {small:.2} ms | {large:.2} ms | {:.2} |", large / small);
}

fn imports(rows: &[price_list::Row]) {
    let (mut ours, mut bare) = (Vec::new(), Vec::new());
    for _ in 0..IMPORT_RUNS {
        let folder = tempfile::tempdir().unwrap();
        bare.push(bare_insert(folder.path(), rows));
        ours.push(import(folder.path(), rows).1);
    }
    let (ours, bare) = (median(ours), median(bare));
    println!("Import of {LARGE} rows: {ours:.0} ms; bare SQLite: {bare:.0} ms; ratio {:.2} (at most 3)\n", ours / bare);
}

fn pages(rows: &[price_list::Row]) {
    let folders = [(); 2].map(|()| tempfile::tempdir().unwrap());
    let callers = [&import(folders[0].path(), &rows[..SMALL]).0, &import(folders[1].path(), rows).0];
    println!("| Call | {SMALL} | {LARGE} | Ratio |\n|---|---|---|---|");
    for (title, mut input) in [
        ("Page of 50 by name", json!({"sort": "name"})),
        ("Page of 50 by price, descending", json!({"sort": "-price"})),
        ("Page of 50 by last change", json!({})),
        ("Page 100 by name", json!({"sort": "name", "offset": 4950})),
        ("`price <= 10` by price", json!({"where": "price <= 10", "sort": "price"})),
        ("`price <= 10` by name", json!({"where": "price <= 10", "sort": "name"})),
        ("A rare word, by name", json!({"text": "4711", "sort": "name"})),
        ("A word in every eighth row, by name", json!({"text": "fibre", "sort": "name"})),
        ("Page of 50 by name, with the total", json!({"sort": "name", "total": true})),
    ] {
        (input["type"], input["total"]) = (json!("offering"), json!(input["total"] == true));
        compare_calls(title, callers, "object.query", input);
    }
    compare_calls("Home", callers, "home.get", json!({}));
}

fn main() {
    let chosen: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect();
    let rows = price_list::rows(LARGE);
    for (name, part) in [
        ("import", imports as fn(&[price_list::Row])),
        ("pages", pages),
        ("sync", sync::run),
        ("rules", rules::run),
        ("model", model::run),
        ("bulk", bulk::run),
    ] {
        if chosen.is_empty() || chosen.iter().any(|wanted| wanted == name) {
            part(&rows);
        }
    }
}
