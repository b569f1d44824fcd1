use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::Problem;
use crate::access::Access;
use crate::configuration::Configuration;
use crate::problem::Arg;

fn resolve(configuration: &Configuration, role: &str, query: &str) -> Result<Filter, Problem> {
    let access = Access::new(configuration, &[role.into()]);
    Resolver { configuration, access: &access }.filter(&configuration.types[0], query, "")
}

#[test]
fn errors_point_at_their_place() {
    let configuration = Configuration::standard();
    let deep = "(".repeat(100);
    for (query, code, position) in [
        ("price <=", "query-ends-early", 9),
        ("price <= ten", "not-a-number", 1),
        ("price => 1", "query-unexpected", 8),
        ("name:über AND colour:red", "unknown-field", 15),
        ("(state:active", "query-ends-early", 14),
        ("state:active)", "query-unexpected", 13),
        ("state:live", "unknown-choice", 1),
        ("name:\"open", "query-open-quote", 6),
        ("name:a AND OR name:b", "query-unexpected", 12),
        ("trial > 3parsecs", "not-a-quantity", 1),
        (&deep, "query-too-complex", 18),
    ] {
        let problem = resolve(&configuration, "admin", query).unwrap_err();
        assert_eq!((&*problem.code, &problem.args["position"]), (code, &Arg::Number(position)), "{query}");
    }
}

#[test]
fn what_a_role_cannot_see_it_cannot_ask_about() {
    let configuration = Configuration::standard();
    for query in ["internal_notes:x", "products.cost > 1", "products.resources.name:x"] {
        assert!(resolve(&configuration, "admin", query).is_ok());
        assert_eq!(resolve(&configuration, "self_care", query).unwrap_err().code, "unknown-field");
    }
}

#[test]
fn any_text_is_either_a_filter_or_a_placed_problem() {
    let configuration = Configuration::standard();
    let pieces = r#"(price|name|bundles|trial|updated_at|prices|AND|or|NOT|9999-12-31|[ .:<>=!()"\\*é1]|\PC){0,12}"#;
    let config = ProptestConfig { rng_seed: RngSeed::Fixed(2), cases: 3000, ..Default::default() };
    proptest!(config, |(query in proptest::string::string_regex(pieces).unwrap())| {
        if let Err(problem) = resolve(&configuration, "admin", &query) {
            prop_assert!(problem.args.contains_key("position"));
        }
    });
}
