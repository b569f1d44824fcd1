//! `offerloom list`.

use offerloom_core::Result;
use serde_json::{Value, json};

use crate::{Shell, print, printable};

const PAGE: usize = 1_000;
const COLUMNS: [&str; 5] = ["code", "version", "state", "price", "name"];

#[derive(clap::Args)]
pub struct Arguments {
    /// Such as offering, bundle, product or resource
    #[arg(value_name = "TYPE")]
    type_name: String,
    /// Such as 'price <= 10 AND name:fibre'
    #[arg(long = "where", value_name = "QUERY")]
    query: Option<String>,
    /// A field, with - in front for descending
    #[arg(long, value_name = "FIELD", default_value = "name", allow_hyphen_values = true)]
    sort: String,
    /// A row for each version, not just the newest that matches
    #[arg(long)]
    all_versions: bool,
}

pub fn run(shell: &Shell, arguments: Arguments) -> Result<()> {
    let mut input = json!({
        "type": arguments.type_name, "where": arguments.query, "sort": arguments.sort,
        "all_versions": arguments.all_versions, "limit": PAGE, "total": false,
    });
    let mut rows = vec![COLUMNS.map(|column| shell.language.text(&format!("field-{column}")))];
    let mut listed = 0;
    loop {
        input["offset"] = listed.into();
        let page = shell.call("object.query", input.clone())?;
        let items = page["items"].as_array().map_or(&[][..], Vec::as_slice);
        for object in items {
            if shell.options.json {
                print(format_args!("{}{object}", if listed == 0 { "[" } else { "," }))?;
            } else {
                rows.push(row(shell, object));
            }
            listed += 1;
        }
        if items.len() < PAGE {
            break;
        }
    }
    if shell.options.json { print(if listed == 0 { "[]" } else { "]" }) } else { print_table(&rows) }
}

fn row(shell: &Shell, object: &Value) -> [String; 5] {
    let text = |pointer: &str| printable(object.pointer(pointer).and_then(Value::as_str).unwrap_or_default());
    let unit = if text("/data/prices/0/model") == "percentage" { "%".into() } else { text("/data/prices/0/currency") };
    let price = format!("{}{} {unit}", text("/data/prices/0/amount"), text("/data/prices/0/tiers/0/unit"));
    let state = shell.language.text(&format!("state-{}", text("/state")));
    [text("/data/code"), text("/version"), state, price, text("/data/name")]
}

fn print_table(rows: &[[String; 5]]) -> Result<()> {
    let [a, b, c, d] = [0, 1, 2, 3].map(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0));
    rows.iter().try_for_each(|[code, version, state, price, name]| {
        print(format_args!("{code:a$}  {version:b$}  {state:c$}  {price:>d$}  {name}"))
    })
}
