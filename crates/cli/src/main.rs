//! The `offerloom` command. Results go to standard output, and everything else to standard error.

mod accounts;
mod audit;
mod configuration;
mod import;
mod list;
mod serve;
mod sync;
mod tenants;

use std::io::{self, Read, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use clap::{Parser, Subcommand};
use indicatif::ProgressBar;
use offerloom_core::{Arg, Caller, DEFAULT_TENANT, Error, Language, Problem, Request, Result, Workspace};
use serde_json::{Value, json};

/// Objects are many small allocations, on which this beats the system allocator.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// A product catalogue for telecom and SaaS operators
#[derive(Parser)]
#[command(name = "offerloom", version)]
struct Cli {
    #[command(flatten)]
    options: Options,
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Workspace")]
struct Options {
    /// The workspace, created on first use [default: offerloom in your data folder]
    #[arg(long, global = true, value_name = "DIR", env = "OFFERLOOM_DATA")]
    data: Option<PathBuf>,
    /// Use the tenants in this PostgreSQL database, in place of a folder
    #[arg(long, global = true, value_name = "URL", env = "OFFERLOOM_DATABASE", hide_env_values = true)]
    database: Option<String>,
    /// The tenant to work in; offerloom-demo, offerloom-demo-mobile and offerloom-demo-cloud are the demos
    #[arg(long, global = true, value_name = "ID", default_value = DEFAULT_TENANT)]
    tenant: String,
    /// Act as this user, with their rights [default: the administrator]
    #[arg(long = "as", global = true, value_name = "USER")]
    acting_as: Option<String>,
    /// Print JSON
    #[arg(long, global = true)]
    json: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Import CSV files, workbooks or JSON as drafts; one problem in any row changes nothing
    Import(import::Arguments),
    /// List the objects of a type
    List(list::Arguments),
    /// Call any method and print its result
    Call {
        /// Such as object.query
        method: String,
        /// The input, or - to read it from standard input
        #[arg(value_name = "JSON")]
        input: Option<String>,
    },
    /// The model, screens, roles, workflow, texts and theme, as files
    #[command(subcommand)]
    Config(configuration::Command),
    /// Verify or export the audit trail
    #[command(subcommand)]
    Audit(audit::Command),
    /// API tokens
    #[command(subcommand)]
    Token(accounts::TokenCommand),
    /// Users and their passwords
    #[command(subcommand)]
    User(accounts::UserCommand),
    /// Tenants, their base models and their single sign-on
    #[command(subcommand)]
    Tenant(tenants::Command),
    /// Make this workspace a replica of a server's tenant, or sign in again
    Connect(sync::ConnectArguments),
    /// Send a replica's waiting changes and fetch what is new
    Sync,
    /// Return to the standalone catalogue; waiting changes are kept for the next sign-in
    Disconnect,
    /// Write every tenant into a new folder, also while a server runs
    Backup {
        #[arg(value_name = "DIR")]
        folder: PathBuf,
    },
    /// Replace the tenants that a backup holds, also while a server runs
    Restore {
        #[arg(value_name = "DIR")]
        folder: PathBuf,
        /// Just this tenant [default: the one that --tenant names, or else all]
        #[arg(long, value_name = "ID")]
        only: Option<String>,
        /// Skip the backup of the present state, which otherwise goes into the workspace folder first
        #[arg(long)]
        no_safety_copy: bool,
    },
    /// Copy every tenant of this workspace into a PostgreSQL database
    Migrate {
        #[arg(long, value_name = "URL")]
        to: String,
    },
    /// Serve the API and the UI over HTTP
    Serve(serve::Arguments),
    /// Print the OpenAPI document, which lists every method
    Openapi,
}

struct Shell {
    options: Options,
    language: Language,
    workspace: Arc<Workspace>,
    /// The first caller, in whose tenant's words a failure is told.
    speaker: Arc<OnceLock<Caller>>,
}

impl Shell {
    fn call(&self, method: &str, input: Value) -> Result<Value> {
        let caller = self.workspace.local(Some(&self.options.tenant), self.options.acting_as.as_deref())?.scripted();
        self.speaker.get_or_init(|| caller.clone());
        caller.call(Request::new(method, input, self.language))
    }

    /// Shows a bar where standard error is a terminal.
    fn call_with_progress(&self, method: &str, mut input: Value) -> Result<Value> {
        let (bar, job) = (ProgressBar::no_length(), json!({"job": method}));
        input["job"] = method.into();
        let outcome = std::thread::scope(|scope| {
            let (running, finished) = mpsc::channel::<()>();
            let (bar, job) = (&bar, &job);
            scope.spawn(move || {
                while !bar.is_hidden()
                    && finished.recv_timeout(Duration::from_millis(200)) == Err(RecvTimeoutError::Timeout)
                {
                    let status = self.call("job.status", job.clone()).unwrap_or_default();
                    bar.set_length(status["total"].as_u64().unwrap_or(0).max(1));
                    bar.set_position(status["done"].as_u64().unwrap_or(0));
                }
            });
            let _running = running;
            self.call(method, input)
        });
        bar.finish_and_clear();
        outcome
    }
}

fn name_and_value(text: &str) -> Result<(String, String), &'static str> {
    text.rsplit_once('=')
        .map(|(name, value)| (name.into(), value.into()))
        .ok_or("expected two names with = between them")
}

fn print(text: impl std::fmt::Display) -> Result<()> {
    print_part(format_args!("{text}\n"))
}

/// A reader that has seen enough, such as `head`, is no failure.
fn print_part(text: impl std::fmt::Display) -> Result<()> {
    match write!(io::stdout().lock(), "{text}") {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(Error::storage(cause)),
        _ => Ok(()),
    }
}

/// Users' text must not be able to steer the terminal.
fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}

fn tell(language: Language, message_id: &str, message: &str) {
    let lines: Vec<String> = message.lines().map(printable).collect();
    eprintln!("{}", language.format(message_id, [("message", Arg::Text(lines.join("\n")))]));
}

fn call(shell: &Shell, method: &str, input: String) -> Result<()> {
    let mut input = input.into_bytes();
    if input == b"-" {
        input.clear();
        io::stdin().read_to_end(&mut input).map_err(Error::storage)?;
    }
    print(format_args!("{:#}", shell.call(method, offerloom_core::parse_input(&input)?)?))
}

fn run(Cli { options, command }: Cli, language: Language, speaker: Arc<OnceLock<Caller>>) -> Result<ExitCode> {
    if let Command::Openapi = command {
        return print(format_args!("{:#}", offerloom_core::openapi::document())).map(|()| ExitCode::SUCCESS);
    }
    let folder = options.data.clone().unwrap_or_else(Workspace::default_folder);
    // These would otherwise copy an empty workspace that a mistyped path has just created.
    if matches!(command, Command::Backup { .. } | Command::Migrate { .. })
        && options.database.is_none()
        && !folder.join("tenants").is_dir()
    {
        return Err(Problem::new("no-workspace").text("file", folder.display()).invalid());
    }
    let place = offerloom_core::Options { database: options.database.clone(), ..Default::default() };
    let shell = Shell { workspace: Workspace::open_with(&folder, place)?, options, language, speaker };
    match command {
        Command::Import(arguments) => return import::run(&shell, arguments),
        Command::Audit(command) => return audit::run(&shell, command),
        Command::List(arguments) => list::run(&shell, arguments),
        Command::Serve(arguments) => serve::run(shell, arguments),
        Command::Call { method, input } => call(&shell, &method, input.unwrap_or_default()),
        Command::Config(command) => configuration::run(&shell, command),
        Command::Token(command) => accounts::token(&shell, command),
        Command::User(command) => accounts::user(&shell, command),
        Command::Tenant(command) => tenants::run(&shell, command),
        Command::Connect(arguments) => sync::connect(shell, arguments),
        Command::Sync => sync::report(&shell, &shell.call("sync.now", Value::Null)?),
        Command::Disconnect => sync::disconnect(&shell),
        Command::Backup { folder } => tenants::report(&shell, "cli-copied", shell.workspace.back_up(&folder)?),
        Command::Restore { folder: backup, only, no_safety_copy } => {
            tenants::restore(&shell, &backup, only, (!no_safety_copy).then_some(&folder))
        }
        Command::Migrate { to } => tenants::report(&shell, "cli-copied", shell.workspace.move_to_postgres(&to)?),
        Command::Openapi => Ok(()),
    }?;
    Ok(ExitCode::SUCCESS)
}

fn main() -> ExitCode {
    let (cli, language) = (Cli::parse(), Language::from_environment());
    let (as_json, speaker) = (cli.options.json, Arc::new(OnceLock::new()));
    run(cli, language, speaker.clone()).unwrap_or_else(|error| {
        let error = match speaker.get() {
            Some(caller) => caller.describe(error, language),
            None => language.describe(error),
        };
        if as_json {
            eprintln!("{}", json!({"error": error}));
        } else {
            tell(language, "cli-error", &error.message);
        }
        ExitCode::FAILURE
    })
}
