use serde_json::json;

use super::{Fault, Laptop};
use crate::campaign::on;
use crate::support::*;

#[test]
fn a_laptop_builds_a_release_through_its_server_and_reads_it_offline() {
    let world = World::new();
    let [a] = world.selling(["A"]);
    let mia = Laptop::of(&world, "mia", "product_manager");
    // Both open version 2.0, and hers becomes 3.0 on its way.
    let mine = mia.me().update(&a, json!({"data": {"prices": monthly("50")}})).unwrap();
    world.repriced(&a, "99");
    let release = mia.me().ok("release.create", json!({"name": "R", "objects": [key(&mine)]}));
    let (ada, mut news) = (Laptop::of(&world, "ada", "approver"), offerloom_core::ApprovalNews::default());
    news.look(&ada.me().0).unwrap();
    mia.me().ok("release.transition", on(&release, "submit"));
    ada.sync();
    assert_eq!(news.look(&ada.me().0).unwrap(), ["R"]);
    world.schedule(&world.release_through(&release, "approve"), "2030-02-01T00:00:00Z");
    mia.sync();

    mia.weather(|_| Some(Fault::Dropped));
    assert_eq!(each(&mia.me().ok("release.list", json!({}))["items"], "/state"), ["scheduled"]);
    let review = mia.me().ok("release.review", json!({"id": release["id"]}));
    assert_eq!(each(&review["items"], "/diff/object/version"), ["3.0"]);
    assert_eq!(mia.me().shelf(json!({"as_of": "2030-02-01"})), "A 50.00");
    assert!(mia.me().refusal("release.transition", on(&release, "unschedule")).starts_with("offline"));
    mia.weather(|_| None);
    world.release_through(&release, "unschedule");
    mia.sync();
    assert_eq!(mia.me().shelf(json!({"as_of": "2030-02-01"})), "A 40.00");
}

#[test]
fn bulk_changes_their_undo_and_comments_work_offline() {
    let world = World::new();
    let [a, _] = world.selling(["A", "B"]);
    let mia = Laptop::of(&world, "mia", "product_manager");
    let rise = |percent| {
        mia.me().ok("bulk.apply", json!({"type": "offering", "change": {"kind": "raise_prices", "percent": percent}}))
    };
    let prices =
        || each(&world.maker.ok("object.query", json!({"type": "offering"}))["items"], "/data/prices/0/amount");
    rise("10");
    let thread = mia.me().ok("comment.add", merged(key(&a), json!({"field": "prices", "text": "Why?"})));
    mia.me().ok("comment.resolve", merged(key(&a), json!({"thread": thread["id"]})));
    let second = rise("50");
    assert_eq!(mia.sync(), [6, 0]);
    assert_eq!(prices(), ["66.00"; 2]);
    mia.me().ok("bulk.undo", json!({"undo": second["undo"]}));
    mia.sync();
    assert_eq!(prices(), ["44.00"; 2]);
    let threads = world.maker.ok("comment.list", json!({"objects": [key(&a)]}));
    assert_eq!(each(&threads["items"], "/resolved/by"), ["mia"]);
}

#[test]
fn a_backup_holds_releases_with_their_schedule() {
    let world = World::new();
    let [a] = world.selling(["A"]);
    let release = world.release_through(&world.release("R", &[&world.repriced(&a, "50")], &[]), "submit approve");
    world.schedule(&release, "2030-02-01T00:00:00Z");
    let folder = tempfile::tempdir().unwrap();
    world.workspace.back_up(&folder.path().join("copy")).unwrap();
    let options = offerloom_core::Options { clock: world.clock(), ..Default::default() };
    let copy = offerloom_core::Workspace::open_with(&folder.path().join("copy"), options).unwrap();
    let admin = Actor(copy.local(None, None).unwrap());
    world.pass_days(40);
    assert_eq!(admin.shelf(json!({})), "A 50.00");
    admin.ok("release.transition", on(&release, "roll_back"));
    assert_eq!(admin.shelf(json!({})), "A 40.00");
}

#[test]
fn a_laptop_without_the_history_asks_its_server_about_the_past() {
    let world = World::new();
    let [a] = world.selling(["A"]);
    world.pass_days(2);
    world.release_through(&world.release("R", &[&world.repriced(&a, "50")], &[]), "submit approve launch");
    let bill = Laptop::of(&world, "bill", "billing");
    assert_eq!(bill.me().shelf(json!({"as_of": "2030-01-01"})), "A 40.00");
    assert_eq!(bill.me().shelf(json!({})), "A 50.00");
}
