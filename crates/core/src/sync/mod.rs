//! Sync between a server, which is the authority, and a replica of what one user may see.
//!
//! A change on a replica runs at once and leaves a command in the outbox. The server runs the same command with its
//! own rights check and keeps a receipt. A pull brings history entries and receipts from one snapshot; the replica
//! then takes back its provisional entries, adds the server's, and replays what is still waiting.

pub mod authority;
mod command;
pub mod conflicts;
mod connections;
mod execute;
mod lost;
mod news;
mod rebase;
mod replica;
mod transport;
pub mod upload;
mod visibility;

pub use command::{Command, Deed, record_act, record_deletion, record_edit, record_remark};
pub use connections::{ConnectInput, ConnectionAddress, Connections, Vault};
pub use news::ApprovalNews;
pub use replica::ConnectionStatus;
pub use replica::{Replica, SyncOutcome, TICK, forward, run, run_if_due};
pub use transport::{Dial, Transport, dial_http};
pub use visibility::is_partial;

/// A replica numbers its own entries from here up, clear of the server's and still exact in JavaScript.
const PROVISIONAL: i64 = 1 << 50;
