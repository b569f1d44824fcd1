//! Real replicas and a real authority, joined by a wire that the tests can cut and confuse.

mod connecting;
mod merging;
mod model;
mod releases;
mod restores;
mod rules;
mod simulation;
mod traps;

use std::sync::Arc;

use offerloom_core::{ErrorCode, Options, Problem, Request, Result, Transport, Workspace};
use parking_lot::Mutex;
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::support::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Fault {
    Dropped,
    ReplyLost,
    Repeated,
    /// Arrives when the test delivers it, long after its sender gave up.
    Delayed,
}

type Weather = Box<dyn FnMut(&str) -> Option<Fault> + Send>;

pub struct Wire {
    server: Arc<Workspace>,
    weather: Mutex<Weather>,
    delayed: Mutex<Vec<(String, String, Value)>>,
}

impl Wire {
    fn deliver(&self, token: &str, method: &str, input: Value) -> Result<Value> {
        let caller = if token.is_empty() {
            self.server.anonymous(input["tenant"].as_str())
        } else {
            self.server.authenticate(token)
        };
        caller?.call(Request::new(method, input, Default::default()))
    }
}

struct Line(Arc<Wire>, String);

impl Transport for Line {
    fn call(&self, Request { method, input, .. }: Request) -> Result<Value> {
        let (Self(wire, token), fault) = (self, self.0.weather.lock()(method));
        match fault {
            None => return wire.deliver(token, method, input),
            Some(Fault::Repeated) => {
                return wire.deliver(token, method, input.clone()).and(wire.deliver(token, method, input));
            }
            Some(Fault::ReplyLost) => drop(wire.deliver(token, method, input)),
            Some(Fault::Delayed) => wire.delayed.lock().push((token.clone(), method.into(), input)),
            Some(Fault::Dropped) => {}
        }
        Err(Problem::new("server-unreachable").text("url", "the wire").text("cause", "cut").fail(ErrorCode::Offline))
    }
}

pub struct Laptop {
    pub folder: TempDir,
    pub wire: Arc<Wire>,
    clock: offerloom_core::Clock,
    workspace: Option<Arc<Workspace>>,
}

impl Laptop {
    pub fn standalone(world: &World) -> Self {
        let wire = Arc::new(Wire {
            server: world.workspace.clone(),
            weather: Mutex::new(Box::new(|_| None)),
            delayed: Mutex::default(),
        });
        let (folder, clock) = (tempfile::tempdir().unwrap(), world.clock());
        Self { workspace: Some(open(&folder, &wire, &clock)), folder, wire, clock }
    }

    pub fn of(world: &World, user: &str, role: &str) -> Self {
        let laptop = Self::standalone(world);
        laptop.connect(world, user, role);
        laptop
    }

    pub fn connect(&self, world: &World, user: &str, role: &str) -> Value {
        let token = &world.admin.ok("token.create", json!({"user": user, "roles": [role]}))["token"];
        self.me().ok("sync.connect", json!({"url": "catalogue.test", "token": token}))
    }

    pub fn close(&mut self) {
        self.workspace = None;
    }

    pub fn restart(&mut self) {
        self.close();
        self.workspace = Some(open(&self.folder, &self.wire, &self.clock));
    }

    pub fn me(&self) -> Actor {
        Actor(self.workspace.as_ref().unwrap().local(None, None).unwrap())
    }

    pub fn weather(&self, weather: impl FnMut(&str) -> Option<Fault> + Send + 'static) {
        *self.wire.weather.lock() = Box::new(weather);
    }

    /// Over a sound wire. Gives what was pushed, and the open conflicts.
    #[track_caller]
    pub fn sync(&self) -> [u64; 2] {
        self.weather(|_| None);
        let outcome = self.me().ok("sync.now", json!({}));
        ["pushed", "conflicts"].map(|key| outcome[key].as_u64().unwrap())
    }

    pub fn get(&self, object: &Value) -> Value {
        self.me().ok("object.get", key(object))
    }

    #[track_caller]
    pub fn edit(&self, object: &Value, change: Value) -> Value {
        self.me().update(&self.get(object), change).unwrap()
    }

    pub fn conflicts(&self) -> Value {
        self.me().ok("conflict.list", json!({}))["items"].take()
    }
}

fn open(folder: &TempDir, wire: &Arc<Wire>, clock: &offerloom_core::Clock) -> Arc<Workspace> {
    let wire = wire.clone();
    let dial: offerloom_core::Dial = Box::new(move |_, token| Arc::new(Line(wire.clone(), token.into())));
    Workspace::open_with(folder.path(), Options { dial, clock: clock.clone(), ..Options::default() }).unwrap()
}

pub fn data(fields: Value) -> Value {
    json!({"data": fields})
}

fn create(laptop: &Laptop, name: &str) -> Value {
    laptop.me().ok("object.create", json!({"type": "product", "data": {"name": name, "code": name}}))
}
