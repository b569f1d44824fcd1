//! The method table and the one transaction pipeline. Hosts find a [`Caller`] through the [`Workspace`], and
//! everything after that is [`Caller::call`].

mod accounts;
mod administration;
mod bases;
mod bulk;
mod caller;
mod comments;
mod configure;
mod context;
mod demo;
mod edit;
mod http;
mod ids;
mod import;
mod input;
mod jobs;
mod lines;
pub mod messages;
pub mod methods;
pub mod openapi;
mod releases;
mod rules;
mod sorting;
mod sync;
mod tenant;
mod time;
mod view;
mod workflow;
mod workspace;

pub use accounts::oidc::OidcProvider;
pub use accounts::secrets::{new_secret, same_secret};
pub use caller::{Caller, Request};
pub use input::{parse_input, read_import_file};
pub use messages::{ErrorBody, Language, Voice};
pub use offerloom_domain::problem::Arg;
pub use offerloom_domain::{Error, ErrorCode, Problem, Result};
pub use offerloom_formats::configuration::FOLDERS as CONFIGURATION_FOLDERS;
pub use sync::{ApprovalNews, Dial, Transport, Vault};
pub use workspace::{Clock, DEFAULT_TENANT, DEMO_TENANT, Options, Workspace};
