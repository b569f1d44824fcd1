//! Runs the domain's rules on the stored catalogue: finds those that concern a call, gathers their facts, and puts
//! what they did into words.

pub mod composition;
pub mod govern;
pub mod impact;
pub mod inspection;
pub mod paste;
pub mod quote;
pub mod recommend;
pub mod sale;
pub mod scenarios;
pub mod shelf;
pub mod trace;
pub mod wording;
