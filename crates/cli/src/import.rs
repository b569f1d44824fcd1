//! `offerloom import`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::process::ExitCode;

use offerloom_core::{Arg, Error, Problem, Result};
use serde_json::{Value, json};

use crate::{Shell, name_and_value, print, printable, tell};

const SHOWN_PROBLEMS: usize = 20;

#[derive(clap::Args)]
pub struct Arguments {
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The type of object that each row is [default: offering]
    #[arg(long = "type", value_name = "TYPE")]
    type_name: Option<String>,
    /// Send a column to a field, or to `characteristic` or `ignore`; may be repeated
    #[arg(long, value_name = "COLUMN=FIELD", value_parser = name_and_value)]
    map: Vec<(String, String)>,
    /// The columns that identify a row [default: the code, else the name]
    #[arg(long, value_name = "COLUMN,...", value_delimiter = ',')]
    key: Vec<String>,
    /// For amounts whose currency the file does not give
    #[arg(long, value_name = "CUR")]
    currency: Option<String>,
    /// How to read a number such as 1,234
    #[arg(long, value_name = "MARK", value_parser = ["point", "comma"])]
    decimal_mark: Option<String>,
    /// How to read a date such as 03/04/2026
    #[arg(long, value_name = "ORDER", value_parser = ["dmy", "mdy"])]
    date_order: Option<String>,
    /// For a file that is not Unicode, such as windows-1252
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// The sheet to read, where a workbook has several
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// The list inside a JSON file, such as plans or data.items
    #[arg(long, value_name = "PATH")]
    rows: Option<String>,
    /// Report what would happen, and change nothing
    #[arg(long)]
    dry_run: bool,
}

pub fn run(shell: &Shell, arguments: Arguments) -> Result<ExitCode> {
    let mut input = json!({
        "type": arguments.type_name,
        "map": BTreeMap::from_iter(arguments.map),
        "key": arguments.key,
        "currency": arguments.currency,
        "decimal_mark": arguments.decimal_mark,
        "date_order": arguments.date_order,
        "encoding": arguments.encoding,
        "sheet": arguments.sheet,
        "rows": arguments.rows,
        "dry_run": arguments.dry_run,
    });
    input["files"] =
        arguments.files.iter().map(|path| offerloom_core::read_import_file(path)).collect::<Result<_>>()?;
    let report = shell.call_with_progress("import.run", input)?;
    let problems = |key: &str| serde_json::from_value::<Vec<Problem>>(report[key].clone()).map_err(Error::storage);
    let (warnings, problems) = (problems("warnings")?, problems("problems")?);
    let language = shell.language;
    warnings.iter().for_each(|warning| tell(language, "cli-warning", &language.placed(warning)));
    problems.iter().take(SHOWN_PROBLEMS).for_each(|problem| tell(language, "cli-error", &language.placed(problem)));
    let count = |key: &'static str| (key, Arg::Number(report[key].as_i64().unwrap_or(0)));
    if !problems.is_empty() {
        eprintln!("{}", language.format("cli-import-refused", [("count", count("problem_count").1)]));
        for flag in problems.iter().filter_map(|problem| flag_for(problem, &report)).collect::<BTreeSet<_>>() {
            eprintln!("{}", language.format("cli-try", [("flag", Arg::Text(printable(&flag)))]));
        }
    }
    if shell.options.json {
        let keys = ["created", "updated", "unchanged", "problems", "warnings"];
        print(keys.into_iter().map(|key| (key, report[key].clone())).collect::<Value>())?;
    } else if problems.is_empty() {
        let message = if arguments.dry_run { "cli-dry-run" } else { "cli-imported" };
        print(language.format(message, ["created", "updated", "unchanged"].map(count)))?;
    }
    Ok(if problems.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// The flag that makes the choice which a problem asks for.
fn flag_for(problem: &Problem, report: &Value) -> Option<String> {
    let suggested: Vec<&str> = report["suggested_key"].as_array()?.iter().filter_map(Value::as_str).collect();
    Some(match &*problem.code {
        "import-repeated-key" if !suggested.is_empty() => {
            format!("--key '{}'", suggested.join(",").replace('\'', r"'\''"))
        }
        "import-repeated-key" | "import-key-matches-several" => "--key COLUMN,COLUMN".into(),
        "import-no-currency" => "--currency CUR".into(),
        "import-no-name-column" => "--map COLUMN=name".into(),
        "import-ambiguous-number" => "--decimal-mark point|comma".into(),
        "import-ambiguous-date" => "--date-order dmy|mdy".into(),
        "file-choose-sheet" => "--sheet NAME".into(),
        "file-choose-rows" => "--rows PATH".into(),
        "file-bad-bytes" => "--encoding NAME".into(),
        _ => return None,
    })
}
