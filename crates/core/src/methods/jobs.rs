//! Watching and stopping a long call.

use offerloom_domain::Result;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::context::Context;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct JobInput {
    /// The name that the long call was given.
    job: String,
}

#[derive(Serialize, JsonSchema)]
pub struct JobStatus {
    running: bool,
    done: usize,
    total: usize,
}

pub fn status(context: &Context, input: JobInput) -> Result<JobStatus> {
    let job = context.tenant.jobs.find(&context.user.name, &input.job);
    let (done, total) = job.as_ref().map(|job| job.progress()).unwrap_or_default();
    Ok(JobStatus { running: job.is_some(), done, total })
}

pub fn cancel(context: &Context, input: JobInput) -> Result<JobStatus> {
    if let Some(job) = context.tenant.jobs.find(&context.user.name, &input.job) {
        job.cancel();
    }
    status(context, input)
}
