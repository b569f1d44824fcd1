//! `offerloom audit`.

use std::process::ExitCode;

use offerloom_core::{Arg, Result};
use serde_json::{Value, json};

use crate::{Shell, print, print_part, tell};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Check that no entry was altered, removed or slipped in, and print the seal to keep
    Verify {
        /// An earlier seal, which the trail must still agree with
        #[arg(long)]
        seal: Option<String>,
    },
    /// Print the trail as CSV, newest first
    Export {
        /// Words in a name, code or comment
        #[arg(long)]
        text: Option<String>,
        #[arg(long, value_name = "USER")]
        by: Option<String>,
        /// Such as approve or launch
        #[arg(long)]
        action: Option<String>,
        #[arg(long = "type", value_name = "TYPE")]
        type_name: Option<String>,
        /// A date, which starts in UTC, or a time in RFC 3339
        #[arg(long, value_name = "TIME")]
        from: Option<String>,
        /// The same, and left out
        #[arg(long, value_name = "TIME")]
        until: Option<String>,
    },
}

pub fn run(shell: &Shell, command: Command) -> Result<ExitCode> {
    match command {
        Command::Verify { seal } => verify(shell, seal),
        Command::Export { text, by, action, type_name, from, until } => {
            let [from, until] = [from, until].map(|given| given.map(moment));
            export(
                shell,
                json!({"text": text, "by": by, "action": action, "type": type_name, "from": from, "until": until}),
            )
        }
    }
}

fn moment(given: String) -> String {
    if given.contains(':') { given } else { given + "T00:00:00Z" }
}

fn export(shell: &Shell, mut input: Value) -> Result<ExitCode> {
    loop {
        let mut part = shell.call("audit.export", input.clone())?;
        // Users' text must not be able to steer the terminal.
        let is_steering = |c: char| c.is_control() && !matches!(c, '\r' | '\n' | '\t');
        print_part(part["csv"].as_str().unwrap_or_default().replace(is_steering, " "))?;
        input["before"] = part["next"].take();
        if input["before"].is_null() {
            return Ok(ExitCode::SUCCESS);
        }
    }
}

fn verify(shell: &Shell, seal: Option<String>) -> Result<ExitCode> {
    let result = shell.call("audit.verify", json!({"seal": seal}))?;
    let is_intact = result["intact"] == true;
    if shell.options.json {
        print(&result)?;
    } else if is_intact {
        let count = Arg::Number(result["entries"].as_i64().unwrap_or(0));
        eprintln!("{}", shell.language.format("cli-trail-intact", [("count", count)]));
        print(result["seal"].as_str().unwrap_or_default())?;
    } else {
        for fault in result["faults"].as_array().into_iter().flatten() {
            tell(shell.language, "cli-error", fault["message"].as_str().unwrap_or_default());
        }
    }
    Ok(if is_intact { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
