use base64::Engine;
use jiff::Timestamp;
use offerloom_core::ApprovalNews;
use serde_json::json;

use super::*;

fn import(actor: &Actor, rows: usize) {
    let text: String = (0..rows).map(|row| format!("Plan {row}\n")).collect();
    let content = base64::engine::general_purpose::STANDARD.encode(format!("Name\n{text}"));
    assert_eq!(actor.ok("import.run", json!({"files": [{"name": "a.csv", "content": content}]}))["created"], rows);
}

fn total(actor: &Actor) -> Value {
    actor.ok("object.query", json!({"type": "offering", "text": "plan", "limit": 0}))["total"].take()
}

#[test]
fn a_download_of_many_pages_counts_only_when_it_is_whole() {
    let world = World::new();
    import(&world.maker, 2_500);
    let (laptop, mut pulls) = (Laptop::standalone(&world), 0);
    laptop.weather(move |method| {
        pulls += usize::from(method == "sync.pull");
        (pulls == 3 && method == "sync.pull").then_some(Fault::Dropped)
    });
    let input = json!({"url": "catalogue.test", "token": world.token("product_manager")});
    assert_eq!(laptop.me().refusal("sync.connect", input.clone()), "offline: server-unreachable");
    assert_eq!(laptop.me().ok("session.get", json!({}))["replica"], false);
    laptop.me().ok("sync.connect", input);
    assert_eq!(total(&laptop.me()), 2_500);
}

#[test]
fn an_offline_import_is_pushed_in_batches() {
    let world = World::new();
    let mia = Laptop::of(&world, "mia", "product_manager");
    import(&mia.me(), 450);
    assert_eq!((mia.sync(), total(&world.maker), total(&mia.me())), ([450, 0], json!(450), json!(450)));
}

#[test]
fn a_standalone_workspace_is_uploaded_with_its_history_to_an_empty_tenant() {
    let world = World::new();
    let laptop = Laptop::standalone(&world);
    laptop.me().ok("demo.load", json!({}));
    import(&laptop.me(), 1_000);
    let before = objects(&laptop.me());
    let trail = |actor: &Actor| each(&actor.ok("audit.list", json!({"id": before[1][0]["id"]}))["items"], "/at");
    let history = trail(&laptop.me());
    let upload = |role| json!({"url": "catalogue.test", "token": world.token(role), "upload": true});
    assert_eq!(laptop.me().refusal("sync.connect", upload("product_manager")), "forbidden: may-not-call");
    let mut parts = 0;
    laptop.weather(move |method| {
        parts += usize::from(method == "sync.upload");
        (parts == 2 && method == "sync.upload").then_some(Fault::Dropped)
    });
    assert_eq!(laptop.me().refusal("sync.connect", upload("admin")), "offline: server-unreachable");
    assert_eq!(world.admin.ok("home.get", json!({}))["empty"], true);

    laptop.me().ok("sync.connect", upload("admin"));
    assert_eq!([objects(&world.admin), objects(&laptop.me())], [before.clone(), before.clone()]);
    assert_eq!(trail(&world.admin), history);
    assert!(
        each(&world.admin.ok("session.get", json!({}))["users"], "/display_name").contains(&"Maya Lindqvist".into())
    );
    assert_eq!(laptop.me().refusal("sync.connect", upload("admin")), "conflict: upload-needs-empty");
}

#[test]
fn disconnecting_returns_to_the_standalone_catalogue_and_drops_the_token() {
    let world = World::new();
    let mut laptop = Laptop::standalone(&world);
    laptop.me().ok("object.create", json!({"type": "product", "data": {"name": "Own"}}));
    assert_eq!(
        laptop.me().refusal("sync.connect", json!({"url": "ftp://x", "token": "t"})),
        "validation_failed: bad-server-url"
    );
    laptop.connect(&world, "mia", "product_manager");
    let files = || std::fs::read_dir(laptop.folder.path().join("replicas")).unwrap().map(|file| file.unwrap().path());
    let token_file = files().find(|path| path.extension().unwrap() == "token").unwrap();
    #[cfg(unix)]
    assert_eq!(std::os::unix::fs::MetadataExt::mode(&token_file.metadata().unwrap()) & 0o777, 0o600);
    laptop.restart();
    assert_eq!((laptop.sync(), laptop.me().names("product", json!({}))), ([0, 0], String::new()));

    laptop.me().ok("sync.disconnect", json!({}));
    laptop.restart();
    assert_eq!((laptop.me().names("product", json!({})), token_file.exists()), ("Own".into(), false));
}

#[test]
fn retries_back_off_up_to_a_minute() {
    let world = World::new();
    let mia = Laptop::of(&world, "mia", "product_manager");
    mia.weather(|_| Some(Fault::Dropped));
    for longest in [1, 2, 4, 8, 16, 32, 60, 60].map(|seconds| seconds * 1_000) {
        mia.me().call("sync.now", json!({})).unwrap_err();
        let retry_at: Timestamp =
            mia.me().ok("sync.status", json!({}))["connection"]["retry_at"].as_str().unwrap().parse().unwrap();
        assert!((longest * 3 / 4..=longest).contains(&(retry_at.as_millisecond() - world.now().as_millisecond())));
    }
    mia.sync();
    assert_eq!(mia.me().ok("sync.status", json!({}))["connection"]["state"], "online");
}

#[test]
fn an_approver_hears_once_of_each_new_submission_by_others() {
    let world = World::new();
    let submit = |name| world.advance(&world.draft("product", name, &[]), "submit");
    submit("Earlier");
    let laptops =
        [("lena", "lob_owner"), ("mia", "product_manager")].map(|(user, role)| Laptop::of(&world, user, role));
    let mut watchers = [ApprovalNews::default(), ApprovalNews::default()];
    let mut look = || {
        [0, 1].map(|index| {
            laptops[index].sync();
            watchers[index].look(&laptops[index].me().0).unwrap().join(", ")
        })
    };
    assert_eq!(look(), ["", ""]);
    submit("New");
    let own = laptops[0].me().ok("object.create", json!({"type": "product", "data": {"name": "Own"}}));
    laptops[0].me().act(&own, "submit").unwrap();
    assert_eq!([look(), look()], [["New", ""], ["", ""]]);
}

#[test]
fn connecting_to_a_silent_address_can_be_cancelled() {
    let world = World::new();
    let (laptop, (_never, silence)) = (Laptop::standalone(&world), std::sync::mpsc::channel());
    laptop.weather(move |_| silence.recv().ok());
    let me = laptop.me();
    std::thread::scope(|scope| {
        let connecting =
            scope.spawn(|| me.refusal("sync.connect", json!({"url": "catalogue.test", "token": "t", "job": "j"})));
        while me.ok("job.cancel", json!({"job": "j"}))["running"] == false && !connecting.is_finished() {}
        assert_eq!(connecting.join().unwrap(), "cancelled: cancelled");
    });
}
