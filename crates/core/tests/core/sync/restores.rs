//! A server or a laptop goes back to a backup.

use std::fs;
use std::path::Path;

use serde_json::json;

use super::*;

fn copy_folder(from: &Path, to: &Path) {
    fs::remove_dir_all(to).ok();
    fs::create_dir_all(to).unwrap();
    for file in fs::read_dir(from).unwrap().map(Result::unwrap) {
        fs::copy(file.path(), to.join(file.file_name())).unwrap();
    }
}

#[test]
fn after_a_restore_replicas_start_over_and_offer_what_the_server_lost() {
    let world = World::new();
    let (old, live) = (world.draft("product", "Old", &[]), world.launch(&world.draft("product", "Live", &[])));
    let (mia, backup) = (Laptop::of(&world, "mia", "product_manager"), tempfile::tempdir().unwrap());
    world.workspace.back_up(backup.path()).unwrap();
    world.pass_minutes(1);
    mia.edit(&old, data(json!({"name": "Renamed"})));
    world.edit(&live, data(json!({"name": "By a colleague"})));
    mia.me().act(&mia.edit(&create(&mia, "Lost"), data(json!({"brand": "B"}))), "submit").unwrap();
    mia.sync();
    create(&mia, "Waiting");
    world.workspace.restore(backup.path(), None).unwrap();

    assert_eq!(mia.sync(), [1, 4]);
    assert_eq!(objects(&mia.me()), objects(&world.admin));
    for conflict in mia.conflicts().as_array().unwrap() {
        assert_eq!(conflict["problems"][0]["code"], "lost-by-server");
        mia.me().ok("conflict.resolve", json!({"id": conflict["id"]}));
    }
    assert_eq!(mia.sync(), [4, 0]);
    assert_eq!(
        world.maker.names("product", json!({"all_versions": true})),
        "By a colleague, Live, Lost, Renamed, Waiting"
    );
    assert_eq!(world.maker.names("product", json!({"where": "brand:B state:pending_approval"})), "Lost");
}

#[test]
fn a_laptop_restored_from_a_backup_repeats_nothing_and_loses_nothing() {
    let world = World::new();
    let (mut mia, backup) = (Laptop::of(&world, "mia", "product_manager"), tempfile::tempdir().unwrap());
    let replicas = mia.folder.path().join("replicas");
    ["Sent twice", "Altered"].iter().for_each(|name| drop(create(&mia, name)));
    mia.restart();
    copy_folder(&replicas, backup.path());
    create(&mia, "After the backup");
    mia.sync();
    let file = fs::read_dir(backup.path())
        .unwrap()
        .map(|file| file.unwrap().path())
        .find(|path| path.extension().unwrap() == "db");
    let alter = "UPDATE documents SET body = replace(body, 'Altered', 'Other content') WHERE kind = 'outbox'";
    rusqlite::Connection::open(file.unwrap()).unwrap().execute(alter, []).unwrap();
    mia.close();
    copy_folder(backup.path(), &replicas);
    mia.restart();

    create(&mia, "Fresh");
    assert_eq!(mia.sync(), [3, 1]);
    assert_eq!(mia.me().names("product", json!({})), "After the backup, Altered, Fresh, Sent twice");
    let conflict = &mia.conflicts()[0];
    assert_eq!([&conflict["problems"][0]["code"], &conflict["data"]["name"]], ["command-id-reused", "Other content"]);
}

#[test]
fn lost_work_is_offered_although_the_restore_changes_its_author_s_roles() {
    for role_in_backup in ["product_manager", "self_care"] {
        let world = World::new();
        world.admin.ok("user.create", json!({"name": "eve", "roles": [role_in_backup]}));
        world.admin.ok("user.set_password", json!({"name": "eve", "password": "a long password"}));
        world.draft("product", "Kept", &[]);
        let (eve, backup) = (Laptop::standalone(&world), tempfile::tempdir().unwrap());
        eve.me().ok("sync.connect", json!({"url": "catalogue.test", "user": "eve", "password": "a long password"}));
        world.workspace.back_up(backup.path()).unwrap();
        world.admin.ok("user.update", json!({"name": "eve", "roles": ["lob_owner"]}));
        eve.sync();
        create(&eve, "Lost");
        eve.sync();
        world.workspace.restore(backup.path(), None).unwrap();
        eve.sync();
        assert_eq!(each(&eve.conflicts(), "/data/name"), ["Lost"], "{role_in_backup}");
    }
}

#[test]
fn lost_work_comes_in_order_and_leaves_other_laptops_once_it_is_back() {
    let world = World::new();
    let unwanted = world.draft("product", "Unwanted", &[]);
    let [mia, tom] = ["mia", "tom"].map(|user| Laptop::of(&world, user, "product_manager"));
    let backup = tempfile::tempdir().unwrap();
    world.workspace.back_up(backup.path()).unwrap();
    let lost = create(&mia, "Lost");
    mia.me().ok("object.delete", key(&unwanted));
    assert_eq!([mia.sync(), tom.sync()], [[2, 0], [0, 0]]);
    mia.me().ok("object.create", json!({"type": "bundle", "data": {"name": "B"}, "links": {"products": [key(&lost)]}}));
    world.workspace.restore(backup.path(), None).unwrap();
    assert_eq!([mia.sync(), tom.sync()], [[1, 3], [0, 1]]);
    each(&mia.conflicts(), "/id").iter().for_each(|id| drop(mia.me().ok("conflict.resolve", json!({"id": id}))));
    assert_eq!([mia.sync(), tom.sync()], [[3, 0], [0, 0]]);
    assert_eq!(world.maker.names("product", json!({})), "Lost");
}
