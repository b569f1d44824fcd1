use serde_json::json;

use super::world;
use crate::campaign::on;
use crate::support::*;

#[test]
fn a_release_launches_versions_rules_and_retirements_together_and_is_rolled_back_whole() {
    let world = world();
    let (shop, [a, b, c]) = (world.user("self_care"), world.selling(["A", "B", "C"]));
    let part = world.draft("product", "New part", &[]);
    let (a2, d) = (world.repriced(&a, "50"), world.draft("offering", "D", &[&part]));
    let rule = world.create("rule", "Half", json!({"kind": "pricing", "then": {"percent_off": "50"}}), &[&b]);
    let seen = || (objects(&shop), shop.shelf(json!({})));
    let before = seen();
    world.pass_minutes(1);

    let release = world.release("Spring", &[&a2, &d, &rule], &[&c]);
    assert_eq!(
        [&release["state"], &release["launches"], &release["retirements"]],
        [&json!("in_progress"), &json!(3), &json!(1)]
    );
    assert_eq!(
        world.maker.refusal("release.transition", on(&release, "launch")),
        "invalid_state: release-needs-review"
    );
    for action in ["submit", "approve"] {
        world.release_through(&release, action);
        assert_eq!(seen(), before, "{action}");
    }
    assert_eq!(world.maker.refused(&a2, "launch"), "invalid_state: launches-with-release");
    let preview = world.maker.ok("release.preview", on(&release, "launch"));
    assert_eq!(preview["counts"], json!([{"to": "active", "count": 4}, {"to": "retired", "count": 2}]));

    assert_eq!(world.release_through(&release, "launch")["state"], "active");
    assert_eq!(shop.shelf(json!({})), "A 50.00, B 20.00, D 39.99");
    assert_eq!(world.states([&a, &a2, &c, &part]), "retired active retired active");

    assert_eq!(world.release_through(&release, "roll_back")["state"], "rolled_back");
    assert_eq!(shop.shelf(json!({})), before.1);
    assert_eq!(world.states([&a, &a2, &c, &d, &part, &rule]), "active retired active retired retired retired");
    let trail = world.admin.ok("audit.list", json!({"text": "spring", "limit": 1000}));
    let own = each(&trail["items"], "/action").into_iter().filter(|action| action.starts_with("release_"));
    assert_eq!(Vec::from_iter(own).join(" ").replace("release_", ""), "roll_back launch approve submit create");
    assert_eq!(world.admin.ok("audit.verify", json!({}))["intact"], true);
}

#[test]
fn one_version_that_cannot_go_stops_all_and_every_cause_is_named() {
    let world = world();
    let [a] = world.selling(["A"]);
    let (good, lacking) = (world.repriced(&a, "50"), world.draft("offering", "No parts", &[]));
    let held = world.admin.ok("object.get", a["links"]["products"][0].clone());
    let release = world.release("R", &[&good, &lacking], &[&held]);
    let refusal = world.maker.refusal("release.transition", on(&release, "submit"));
    assert_eq!(refusal, "validation_failed: incomplete release-still-held");
    assert_eq!(world.states([&good]), "in_progress");

    world.maker.ok("release.update", json!({"id": release["id"], "remove": [key(&held), key(&lacking)]}));
    let other = world.repriced(&world.draft("offering", "B", &[&held]), "9");
    world.maker.ok("release.update", json!({"id": release["id"], "add": [key(&other)]}));
    world.release_through(&release, "submit approve");
    world.advance(&other, "resubmit");
    assert_eq!(
        world.maker.refusal("release.transition", on(&release, "launch")),
        "invalid_state: release-member-not-ready"
    );
    assert_eq!(world.states([&a, &good]), "active approved");
    let late = json!({"id": release["id"], "remove": [key(&other)]});
    assert_eq!(world.maker.refusal("release.update", late), "invalid_state: release-not-editable");
}

#[test]
fn what_cannot_be_in_a_release_is_refused_at_its_place() {
    let world = world();
    let [a] = world.selling(["A"]);
    let [two, three] = ["50", "60"].map(|amount| world.repriced(&a, amount));
    let input = json!({"name": "R", "objects": [key(&two), key(&three), key(&a)], "retire": [key(&two)]});
    let error = world.maker.call("release.create", input).unwrap_err();
    assert_eq!(codes(&error), "invalid_state: release-has-version release-launches-unlaunched release-retires-active");
    assert_eq!(each(&json!(error.details.problems), "/path"), ["objects[1]", "objects[2]", "retire[0]"]);
    assert_eq!(world.maker.ok("release.list", json!({}))["items"], json!([]));
    assert_eq!(world.maker.refusal("release.create", json!({"name": " "})), "validation_failed: required");
    assert_eq!(world.approver.refusal("release.create", json!({"name": "R"})), "forbidden: may-not-change");
    let empty = world.release("Empty", &[], &[]);
    for action in ["submit", "launch"] {
        assert_eq!(world.maker.refusal("release.transition", on(&empty, action)), "invalid_state: release-empty");
    }
    let error = world.maker.call("release.transition", on(&empty, "explode")).unwrap_err();
    assert_eq!(error.details.possible.unwrap(), ["submit", "launch", "cancel"]);
}

#[test]
fn a_release_is_scheduled_by_the_clock_of_its_zone() {
    let world = world();
    let [a] = world.selling(["A"]);
    let release = world.release_through(&world.release("R", &[&world.repriced(&a, "50")], &[]), "submit approve");
    let at = |at: &str, zone: &str| merged(on(&release, "schedule"), json!({"at": at, "time_zone": zone}));
    for (input, expected) in [
        (at("2030-03-31T01:30", "Europe/London"), "time-in-clock-change"),
        (at("2030-10-27T01:30", "Europe/London"), "time-in-clock-change"),
        (at("2030-07-01T09:00", "Mars/Olympus"), "unknown-time-zone"),
        (at("soon", "UTC"), "not-a-time"),
        (at("2029-07-01T09:00", "UTC"), "time-in-past"),
        (on(&release, "schedule"), "required"),
        (merged(on(&release, "launch"), json!({"at": "2030-07-01T09:00"})), "required"),
    ] {
        assert_eq!(world.maker.refusal("release.transition", input), format!("validation_failed: {expected}"));
    }
    let summer = world.maker.ok("release.transition", at("2030-07-01T09:00", "europe/london"));
    assert_eq!([&summer["scheduled"]["at"], &summer["time_zone"]], ["2030-07-01T08:00:00Z", "Europe/London"]);
    assert_eq!(world.release_through(&release, "unschedule")["state"], "approved");
    world.maker.ok("release.transition", at("2030-01-02T00:00", "Asia/Tokyo"));
    world.pass_minutes(6 * 60 - 1);
    assert_eq!(world.maker.shelf(json!({})), "A 40.00");
    world.pass_minutes(1);
    assert_eq!(world.maker.shelf(json!({})), "A 50.00");
    assert_eq!(world.reread(&release)["launched"]["by"], "system");
}

#[test]
fn a_timed_launch_that_fails_halfway_leaves_nothing_live_and_says_why() {
    let world = world();
    let [a] = world.selling(["A"]);
    let part = world.launch(&world.draft("product", "Own", &[]));
    let (a2, b) = (world.repriced(&a, "50"), world.draft("offering", "B", &[&part]));
    let release = world.release_through(&world.release("R", &[&a2, &b], &[]), "submit approve");
    world.schedule(&release, "2030-01-02T00:00:00Z");
    world.advance(&part, "retire");
    world.pass_days(2);
    assert_eq!(world.states([&a, &a2, &b]), "active approved approved");
    let failed = world.reread(&release);
    assert_eq!([&failed["state"], &failed["launch_failure"][0]["code"]], ["approved", "part-not-ready"]);
}

#[test]
fn releases_that_share_an_object_are_warned_and_roll_back_in_reverse_order() {
    let world = world();
    let [a, b] = world.selling(["A", "B"]);
    let first = world.release("First", &[&world.repriced(&a, "50"), &world.repriced(&b, "41")], &[]);
    let second = world.release("Second", &[&world.repriced(&a, "60")], &[]);
    let warning = |release| each(&world.reread(release)["warnings"], "/message").join("");
    assert_eq!(warning(&first), "The release “Second” also changes some of these objects (1): A (A, v3.0).");
    assert!(warning(&second).contains("“First”"));
    for (release, at) in [(&second, "2030-01-03T00:00:00Z"), (&first, "2030-01-02T00:00:00Z")] {
        world.schedule(&world.release_through(release, "submit approve"), at);
    }
    world.pass_days(1);
    assert_eq!(warning(&second), "");
    let review = world.maker.ok("release.review", json!({"id": second["id"]}));
    assert_eq!(each(&review["warnings"], "/code"), ["release-opened-before"]);
    world.pass_days(5);
    assert_eq!(world.maker.shelf(json!({})), "A 60.00, B 41.00");
    assert_eq!(world.maker.refusal("release.transition", on(&first, "rollback")), "invalid_state: release-overtaken");
    world.release_through(&second, "roll_back");
    assert_eq!(world.maker.shelf(json!({})), "A 50.00, B 41.00");
    world.release_through(&first, "roll_back");
    assert_eq!(world.maker.shelf(json!({})), "A 40.00, B 40.00");
}

#[test]
fn a_rollback_takes_no_part_from_what_was_launched_since() {
    let world = world();
    let part = world.draft("product", "P", &[]);
    let release = world.release_through(&world.release("R", &[&part], &[]), "submit approve launch");
    let user = world.launch(&world.draft("offering", "O", &[&part]));
    assert_eq!(
        world.maker.refusal("release.transition", on(&release, "roll_back")),
        "invalid_state: release-still-held"
    );
    world.advance(&user, "retire");
    world.release_through(&release, "roll_back");
    assert_eq!(world.states([&part]), "retired");
}

#[test]
fn a_launch_retires_what_it_replaces_unless_that_is_still_needed() {
    let world = world();
    let [a, b, c, d] = world.selling(["A", "B", "C", "D"]);
    let launch = |object: &serde_json::Value, more| {
        let options = merged(json!({"retire_replaced": true}), more);
        world.maker.act_with(&world.advance(object, "submit approve"), "launch", options).unwrap()
    };
    launch(&world.repriced(&a, "50"), json!({}));
    launch(&world.edit(&b, json!({"data": {"valid_from": "2030-06-01"}})), json!({}));
    launch(&world.edit(&c, json!({"data": {"valid_to": "2030-06-01"}})), json!({}));
    launch(&world.repriced(&d, "50"), json!({"at": "2030-01-02T00:00:00Z"}));
    let shared = world.admin.ok("object.get", a["links"]["products"][0].clone());
    launch(&world.edit(&shared, json!({"data": {"description": "Better"}})), json!({}));
    assert_eq!(world.states([&a, &b, &c, &d, &shared]), "retired active active active active");
    world.pass_days(1);
    assert_eq!(world.states([&d]), "retired");

    let next = world.advance(&world.repriced(&b, "70"), "submit approve");
    let by_approver = world.approver.act_with(&next, "launch", json!({"retire_replaced": true}));
    assert_eq!(codes(&by_approver.unwrap_err()), "forbidden: may-not-act");
    let kept =
        world.maker.ok("release.create", json!({"name": "R", "objects": [key(&next)], "retire_replaced": false}));
    world.release_through(&kept, "launch");
    assert_eq!(world.states([&b, &next]), "active active");
}

#[test]
fn the_calendar_has_launches_and_expiries_but_not_what_goes_along() {
    let world = world();
    let [a] = world.selling(["A"]);
    let ending = world.edit(&a, json!({"data": {"valid_to": "2030-01-31"}}));
    world.schedule(
        &world.release_through(&world.release("R", &[&ending], &[]), "submit approve"),
        "2030-01-10T00:00:00Z",
    );
    let single = world.advance(&world.draft("category", "Single", &[]), "submit approve");
    world.maker.act_with(&single, "launch", json!({"at": "2030-01-20T00:00:00Z"})).unwrap();
    world.pass_days(12);
    let month =
        world.maker.ok("calendar.get", json!({"from": "2030-01-01T00:00:00Z", "until": "2030-02-01T00:00:00Z"}));
    let [names, occasions, coming] =
        ["/name", "/occasion", "/coming"].map(|part| each(&month["items"], part).join(" "));
    assert_eq!([names, occasions, coming], ["A R Single A", "launch launch launch expiry", "false false true true"]);
    assert_eq!(month["items"][3]["at"], "2030-01-31T23:59:59.999Z");
}
