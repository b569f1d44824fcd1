//! The method table and the one transaction pipeline. Hosts find a [`Caller`] through the [`Workspace`], and
//! everything after that is [`Caller::call`].

mod context;
mod demo;
mod edit;
mod ids;
mod import;
mod input;
mod jobs;
pub mod messages;
pub mod methods;
pub mod openapi;
mod tenant;
mod tokens;
mod view;
mod workflow;
mod workspace;

pub use input::{parse_input, read_import_file};
pub use messages::{ErrorBody, Language};
pub use offerloom_domain::problem::Arg;
pub use offerloom_domain::{Error, ErrorCode, Problem, Result};
pub use tenant::{Caller, Request};
pub use tokens::{new_secret, same_secret};
pub use workspace::{Clock, DEFAULT_TENANT, DEMO_TENANT, Workspace};
