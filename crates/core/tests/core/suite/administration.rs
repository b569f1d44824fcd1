use serde_json::json;

use super::world;
use crate::support::*;

#[test]
fn a_restore_brings_back_exactly_what_was_backed_up_for_every_node() {
    let world = world();
    world.admin.ok("demo.load", json!({}));
    let deleted = world.draft("product", "Gone", &[]);
    world.maker.ok("object.delete", key(&deleted));
    let (before, folder) = (everything(&world.admin), tempfile::tempdir().unwrap());
    let operator = world.node(world.database.clone());
    operator.back_up(folder.path()).unwrap();
    assert_eq!(operator.back_up(folder.path()).unwrap_err().problems[0].code, "backup-folder-in-use");

    world.draft("product", "Later", &[]);
    world.admin.ok("settings.update", json!({"strict_links": true}));
    operator.restore(folder.path(), None).unwrap();
    assert_eq!(everything(&world.admin), before);
    assert_eq!(world.maker.names("product", json!({"text": "later"})), "");
    assert_eq!(world.draft("product", "Later", &[])["version"], "1.0");
    assert_eq!(operator.restore(&folder.path().join("tenants"), None).unwrap_err().problems[0].code, "not-a-backup");
}

#[test]
fn timed_work_happens_once_however_many_nodes_notice_it() {
    let world = world();
    let product = world.advance(&world.draft("product", "P", &[]), "submit approve");
    world.maker.act_with(&product, "launch", json!({"at": "2030-01-02T00:00:00Z"})).unwrap();
    let nodes = [(); 4].map(|()| Actor(world.node(world.database.clone()).local(None, None).unwrap()));
    world.pass_days(1);
    std::thread::scope(|scope| {
        for node in &nodes {
            scope.spawn(|| assert_eq!(node.ok("object.get", key(&product))["state"], "active"));
        }
    });
    let trail = world.admin.ok("audit.list", json!({"id": product["id"]}));
    assert_eq!(each(&trail["items"], "/action"), ["launch", "schedule", "approve", "submit", "create"]);
}

#[test]
fn a_cursor_skips_nothing_while_several_nodes_write() {
    let world = world();
    let nodes = [(); 3].map(|()| Actor(world.node(world.database.clone()).local(None, None).unwrap()));
    let (mut cursor, mut sequences) = (json!({"epoch": "", "rights": "", "sequence": 0, "mark": ""}), Vec::new());
    std::thread::scope(|scope| {
        let write = |node: &Actor| {
            (0..40).for_each(|_| drop(node.ok("object.create", json!({"type": "product", "data": {"name": "P"}}))))
        };
        let writers = nodes.each_ref().map(|node| scope.spawn(move || write(node)));
        loop {
            let is_done = writers.iter().all(|writer| writer.is_finished());
            let page = world.admin.ok("sync.pull", json!({"cursor": cursor, "waiting": []}));
            sequences.extend(each(&page["entries"], "/sequence"));
            cursor = page["cursor"].clone();
            if is_done {
                break;
            }
        }
    });
    assert!(sequences.len() > 120);
    assert_eq!(sequences, (1..=sequences.len()).map(|number| number.to_string()).collect::<Vec<_>>());
}

#[test]
fn tenants_need_a_plain_new_id_and_start_with_no_way_in() {
    let world = world();
    world.workspace.create_tenant("north-1", None).unwrap();
    for (id, code) in [("north-1", "tenant-exists"), ("../x", "bad-tenant-id"), ("A\"", "bad-tenant-id")] {
        assert_eq!(world.workspace.create_tenant(id, None).unwrap_err().problems[0].code, code);
    }
    assert_eq!(world.workspace.tenant_ids().unwrap(), ["default", "north-1"]);
    let stranger = Actor(world.workspace.anonymous(Some("north-1")).unwrap());
    for password in ["", "admin"] {
        let input = json!({"tenant": "north-1", "user": "admin", "password": password});
        assert_eq!(stranger.refusal("sign_in.password", input), "unauthenticated: bad-credentials");
    }
}

#[test]
fn long_and_odd_text_is_stored_and_found() {
    let world = world();
    let noise: String =
        (0..9_000_u32).map(|n| char::from_u32(0x430 + n.wrapping_mul(2_654_435_761) / 7 % 32).unwrap()).collect();
    world.maker.ok("object.create", json!({"type": "product", "data": {"name": noise, "brand": "$1 ? '\\"}}));
    for options in
        [json!({"text": noise}), json!({"where": format!("name = {noise}")}), json!({"where": "brand:\"1 ? '\""})]
    {
        assert_eq!(world.maker.names("product", options), noise);
    }
    assert_eq!(world.maker.names("product", json!({"where": "name:\"\u{0}\""})), "");
    assert_eq!(world.maker.refusal("object.get", json!({"id": "\u{0}"})), "not_found: object-not-found");
}
