use std::sync::Arc;

use jiff::{Timestamp, ToSpan};
use offerloom_core::{Caller, Clock, ErrorBody, Language, Options, Request, Workspace};
use parking_lot::Mutex;
use serde_json::{Value, json};
use tempfile::TempDir;

pub const START: &str = "2030-01-01T09:00:00Z";

pub struct World {
    pub workspace: Arc<Workspace>,
    pub folder: TempDir,
    pub database: Option<String>,
    pub now: Arc<Mutex<Timestamp>>,
    pub admin: Actor,
    pub maker: Actor,
    pub approver: Actor,
}

#[derive(Clone)]
pub struct Actor(pub Caller);

pub fn monthly(amount: &str) -> Value {
    json!([{"kind": "recurring", "period": "month", "currency": "EUR", "model": "flat", "amount": amount}])
}

pub fn key(object: &Value) -> Value {
    json!({"id": object["id"], "version": object["version"]})
}

pub fn merged(mut base: Value, extra: Value) -> Value {
    base.as_object_mut().unwrap().extend(extra.as_object().unwrap().clone());
    base
}

/// The text at `pointer` in each item of a list.
pub fn each(list: &Value, pointer: &str) -> Vec<String> {
    let text =
        |item: &Value| item.pointer(pointer).map_or("-".into(), |v| v.as_str().map_or(v.to_string(), str::to_owned));
    list.as_array().unwrap().iter().map(text).collect()
}

/// The error's code, then its problems' codes.
pub fn codes(error: &ErrorBody) -> String {
    let problems: Vec<&str> = error.details.problems.iter().map(|problem| &*problem.code).collect();
    format!("{}: {}", json!(error.code).as_str().unwrap(), problems.join(" "))
}

impl World {
    pub fn new() -> Self {
        Self::on(None)
    }

    pub fn on(database: Option<String>) -> Self {
        let (folder, now) = (tempfile::tempdir().unwrap(), Arc::new(Mutex::new(START.parse().unwrap())));
        let workspace = open(&folder, database.clone(), &now);
        let admin = Actor(workspace.local(None, None).unwrap());
        let mut world = Self { workspace, folder, database, now, maker: admin.clone(), approver: admin.clone(), admin };
        (world.maker, world.approver) = (world.user("product_manager"), world.user("approver"));
        world
    }

    /// Another program, on the same folder or on `database`.
    pub fn node(&self, database: Option<String>) -> Arc<Workspace> {
        open(&self.folder, database, &self.now)
    }

    pub fn clock(&self) -> Clock {
        clock(&self.now)
    }

    /// Of a user who is named after their one role.
    pub fn token(&self, role: &str) -> String {
        self.admin.ok("token.create", json!({"user": role, "roles": [role]}))["token"].as_str().unwrap().into()
    }

    pub fn user(&self, role: &str) -> Actor {
        Actor(self.workspace.authenticate(&self.token(role)).unwrap())
    }

    pub fn now(&self) -> Timestamp {
        *self.now.lock()
    }

    pub fn pass_days(&self, days: i64) {
        self.pass_minutes(24 * 60 * days);
    }

    pub fn pass_minutes(&self, minutes: i64) {
        *self.now.lock() += minutes.minutes();
    }

    /// Links to each part under the plural of its type.
    pub fn draft(&self, type_name: &str, name: &str, parts: &[&Value]) -> Value {
        let mut links = serde_json::Map::new();
        for part in parts {
            let list = links.entry(format!("{}s", part["type"].as_str().unwrap())).or_insert(json!([]));
            list.as_array_mut().unwrap().push(key(part));
        }
        let mut data = json!({"name": name, "code": name});
        if type_name == "offering" {
            data["prices"] = monthly("39.99");
        }
        self.maker.ok("object.create", json!({"type": type_name, "data": data, "links": links}))
    }

    /// Offering, bundle, product and resource, each the only part of the one before.
    pub fn chain(&self) -> [Value; 4] {
        let resource = self.draft("resource", "R", &[]);
        let product = self.draft("product", "P", &[&resource]);
        let bundle = self.draft("bundle", "B", &[&product]);
        [self.draft("offering", "O", &[&bundle]), bundle, product, resource]
    }

    /// The approver decides, and the maker does the rest.
    pub fn advance(&self, object: &Value, actions: &str) -> Value {
        let act = |action| match action {
            "approve" | "reject" => self.approver.act_with(object, action, json!({"comment": "Because"})).unwrap(),
            _ => self.maker.act(object, action).unwrap(),
        };
        actions.split(' ').map(act).collect::<Vec<_>>().pop().unwrap()
    }

    pub fn launch(&self, object: &Value) -> Value {
        self.advance(object, "submit approve launch")
    }

    pub fn get(&self, object: &Value) -> Value {
        self.admin.ok("object.get", key(object))
    }

    pub fn states<'a>(&self, objects: impl IntoIterator<Item = &'a Value>) -> String {
        each(&objects.into_iter().map(|object| self.get(object)).collect(), "/state").join(" ")
    }

    pub fn edit(&self, object: &Value, change: Value) -> Value {
        self.maker.update(&self.get(object), change).unwrap()
    }
}

fn clock(now: &Arc<Mutex<Timestamp>>) -> Clock {
    let now = now.clone();
    Arc::new(move || *now.lock())
}

fn open(folder: &TempDir, database: Option<String>, now: &Arc<Mutex<Timestamp>>) -> Arc<Workspace> {
    Workspace::open_with(folder.path(), Options { database, clock: clock(now), ..Options::default() }).unwrap()
}

/// Every version that the actor sees, for each type.
pub fn objects(actor: &Actor) -> Value {
    let of_type = |type_name: String| {
        let page =
            |offset| json!({"type": type_name, "all_versions": true, "sort": "id", "limit": 1000, "offset": offset});
        let pages = [0, 1000].map(|offset| actor.ok("object.query", page(offset))["items"].as_array().unwrap().clone());
        let mut versions = pages.concat();
        versions.sort_by_key(|object| key(object).to_string());
        Value::from(versions)
    };
    each(&actor.ok("session.get", json!({}))["types"], "/definition/name").into_iter().map(of_type).collect()
}

/// All that an administrator can read of a tenant.
pub fn everything(admin: &Actor) -> Value {
    let session = admin.ok("session.get", json!({}));
    json!([objects(admin), admin.ok("audit.list", json!({"limit": 1000})), session["users"], session["settings"]])
}

/// `OFFERLOOM_SEEDS` makes a random test longer.
pub fn seeds(usual: u64) -> u64 {
    std::env::var("OFFERLOOM_SEEDS").map_or(usual, |count| count.parse().unwrap())
}

pub struct Dice(pub u64);

impl Dice {
    pub fn roll(&mut self, sides: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % sides
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.roll(items.len())]
    }
}

impl Actor {
    pub fn call(&self, method: &str, input: Value) -> Result<Value, ErrorBody> {
        let language = Language::default();
        self.0.call(Request::new(method, input, language)).map_err(|error| {
            let error = self.0.describe(error, language);
            assert!(!error.message.contains("{$") && !error.message.contains("problem-"), "{}", error.message);
            error
        })
    }

    #[track_caller]
    pub fn ok(&self, method: &str, input: Value) -> Value {
        self.call(method, input).unwrap()
    }

    #[track_caller]
    pub fn refusal(&self, method: &str, input: Value) -> String {
        codes(&self.call(method, input).unwrap_err())
    }

    pub fn update(&self, object: &Value, change: Value) -> Result<Value, ErrorBody> {
        self.call("object.update", merged(merged(key(object), json!({"revision": object["revision"]})), change))
    }

    pub fn act(&self, object: &Value, action: &str) -> Result<Value, ErrorBody> {
        self.act_with(object, action, json!({}))
    }

    pub fn act_with(&self, object: &Value, action: &str, options: Value) -> Result<Value, ErrorBody> {
        self.call("object.transition", merged(merged(key(object), json!({"action": action})), options))
    }

    #[track_caller]
    pub fn refused(&self, object: &Value, action: &str) -> String {
        codes(&self.act(object, action).unwrap_err())
    }

    /// Sorted by name unless `options` says otherwise.
    pub fn names(&self, type_name: &str, options: Value) -> String {
        each(
            &self.ok("object.query", merged(json!({"type": type_name, "sort": "name"}), options))["items"],
            "/data/name",
        )
        .join(", ")
    }
}
