#[path = "suite/mod.rs"]
#[expect(clippy::duplicate_mod, reason = "the same suite runs on each engine")]
mod suite;

use std::io::{BufRead, BufReader};
use std::net::TcpListener;
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use serde_json::json;

use crate::support::*;

/// It ends with this process, which holds its standard input.
static CLUSTER: LazyLock<(Child, String)> = LazyLock::new(|| {
    let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/support/run-postgres");
    let mut child =
        Command::new(script).arg(port.to_string()).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let url = BufReader::new(child.stdout.take().unwrap()).lines().next();
    (child, url.expect("PostgreSQL is installed, as scripts/test sees to").unwrap())
});

/// The URL of an empty database.
pub fn database() -> String {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let (server, name) = (&CLUSTER.1, format!("test_{}", COUNT.fetch_add(1, Ordering::Relaxed)));
    let mut client = postgres::Client::connect(&format!("{server}/postgres"), postgres::NoTls).unwrap();
    client.batch_execute(&format!("CREATE DATABASE {name}")).unwrap();
    format!("{server}/{name}")
}

pub fn world() -> World {
    World::on(Some(database()))
}

#[test]
fn a_workspace_moves_from_sqlite_with_everything_in_it() {
    let (old, url) = (World::new(), database());
    old.admin.ok("demo.load", json!({}));
    old.workspace.create_tenant("second", None).unwrap();
    let (token, before) = (old.token("billing"), everything(&old.admin));
    assert_eq!(old.workspace.move_to_postgres(&url).unwrap(), ["default", "second"]);

    let new = old.node(Some(url.clone()));
    assert_eq!(everything(&Actor(new.local(None, None).unwrap())), before);
    let billing = Actor(new.authenticate(&token).unwrap());
    assert_eq!(
        billing.names("offering", json!({"text": "glasfaser", "where": "characteristics.TV:* OR price > 50"})),
        "Home Complete"
    );
    assert_eq!(
        old.maker.refusal("object.create", json!({"type": "product", "data": {"name": "Late"}})),
        "busy: tenant-moved"
    );
    assert_eq!(old.workspace.move_to_postgres(&url).unwrap_err().problems[0].code, "tenant-in-use");
}

#[test]
fn a_tenant_can_have_a_database_of_its_own() {
    for (world, own) in [(World::new(), database()), (world(), database())] {
        world.workspace.create_tenant("apart", Some(&own)).unwrap();
        let other_node = world.node(world.database.clone());
        Actor(other_node.local(Some("apart"), None).unwrap())
            .ok("object.create", json!({"type": "product", "data": {"name": "P"}}));
        let mut client = postgres::Client::connect(&own, postgres::NoTls).unwrap();
        assert_eq!(client.query_one("SELECT name FROM offerloom_apart.changes", &[]).unwrap().get::<_, &str>(0), "P");
    }
}

#[test]
fn a_database_of_a_newer_format_is_refused() {
    let world = world();
    let url = world.database.clone().unwrap();
    postgres::Client::connect(&url, postgres::NoTls)
        .unwrap()
        .batch_execute("INSERT INTO offerloom_default.formats VALUES (999)")
        .unwrap();
    let options = offerloom_core::Options { database: Some(url), ..Default::default() };
    assert_eq!(
        offerloom_core::Workspace::open_with(world.folder.path(), options).err().unwrap().problems[0].code,
        "workspace-newer"
    );
}
