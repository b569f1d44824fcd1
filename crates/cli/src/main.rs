//! The `offerloom` command. Results go to standard output, and everything else to standard error.

mod import;
mod list;
mod serve;

use std::io::{self, Read, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

use clap::{Parser, Subcommand};
use offerloom_core::{Arg, DEFAULT_TENANT, Error, Language, Request, Result, Workspace};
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
    /// The tenant to work in; offerloom-demo is the demo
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
    /// Import CSV files as drafts; one problem in any row changes nothing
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
    /// API tokens
    #[command(subcommand)]
    Token(TokenCommand),
    /// Serve the API and the UI over HTTP
    Serve(serve::Arguments),
    /// Print the OpenAPI document, which lists every method
    Openapi,
}

#[derive(Subcommand)]
enum TokenCommand {
    /// Print a new token, creating the user if new
    Create {
        user: String,
        /// Such as product_manager or approver; may be repeated
        #[arg(long = "role", value_name = "ROLE", required = true, value_delimiter = ',')]
        roles: Vec<String>,
    },
}

struct Shell {
    options: Options,
    language: Language,
    workspace: Arc<Workspace>,
}

impl Shell {
    fn call(&self, method: &str, input: Value) -> Result<Value> {
        let caller = self.workspace.local(Some(&self.options.tenant), self.options.acting_as.as_deref())?;
        caller.call(Request::new(method, input, self.language))
    }
}

/// A reader that has seen enough, such as `head`, is no failure.
fn print(text: impl std::fmt::Display) -> Result<()> {
    match writeln!(io::stdout().lock(), "{text}") {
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

fn run(Cli { options, command }: Cli, language: Language) -> Result<ExitCode> {
    let open = |options: Options| -> Result<Shell> {
        let workspace = Workspace::open(&options.data.clone().unwrap_or_else(Workspace::default_folder))?;
        Ok(Shell { options, language, workspace })
    };
    match command {
        Command::Import(arguments) => return import::run(&open(options)?, arguments),
        Command::List(arguments) => list::run(&open(options)?, arguments)?,
        Command::Serve(arguments) => serve::run(open(options)?, arguments)?,
        Command::Openapi => print(format_args!("{:#}", offerloom_core::openapi::document()))?,
        Command::Call { method, input } => {
            let mut input = input.unwrap_or_default().into_bytes();
            if input == b"-" {
                input.clear();
                io::stdin().read_to_end(&mut input).map_err(Error::storage)?;
            }
            print(format_args!("{:#}", open(options)?.call(&method, offerloom_core::parse_input(&input)?)?))?;
        }
        Command::Token(TokenCommand::Create { user, roles }) => {
            let created = open(options)?.call("token.create", json!({"user": user, "roles": roles}))?;
            print(created["token"].as_str().unwrap_or_default())?;
        }
    }
    Ok(ExitCode::SUCCESS)
}

fn main() -> ExitCode {
    let (cli, language) = (Cli::parse(), Language::from_environment());
    let as_json = cli.options.json;
    run(cli, language).unwrap_or_else(|error| {
        let error = language.describe(error);
        if as_json {
            eprintln!("{}", json!({"error": error}));
        } else {
            tell(language, "cli-error", &error.message);
        }
        ExitCode::FAILURE
    })
}
