//! Price arithmetic for callers, so that none of them does its own.

use offerloom_domain::money::Money;
use offerloom_domain::price::Price;
use offerloom_domain::{Error, ErrorCode, Problem, Result, decimal};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::context::Context;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CalculateInput {
    #[schemars(with = "Price")]
    price: Value,
    /// For a percentage, the sum that it is taken of.
    #[schemars(with = "String")]
    quantity: Value,
}

fn read(price: &Value) -> Result<Price> {
    Price::read(price).map_err(|problems| {
        Error::new(ErrorCode::ValidationFailed, problems.into_iter().map(|problem| problem.within("price")).collect())
    })
}

pub fn calculate(_: &Context, input: CalculateInput) -> Result<Money> {
    let price = read(&input.price)?;
    let quantity = decimal::from_json(&input.quantity).map_err(|problem| problem.at("quantity"));
    quantity.and_then(|quantity| price.calculate(quantity)).map_err(Problem::invalid)
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CurveInput {
    #[schemars(with = "Price")]
    price: Value,
}

#[derive(Serialize, JsonSchema)]
pub struct CurvePoint {
    quantity: String,
    amount: String,
}

#[derive(Serialize, JsonSchema)]
pub struct Curve {
    currency: String,
    points: Vec<CurvePoint>,
}

pub fn curve(_: &Context, input: CurveInput) -> Result<Curve> {
    let price = read(&input.price)?;
    let mut points = Vec::new();
    for quantity in price.curve_quantities() {
        let amount = price.calculate(quantity).map_err(Problem::invalid)?.amount;
        points.push(CurvePoint { quantity: quantity.to_string(), amount: amount.to_string() });
    }
    Ok(Curve { currency: price.currency, points })
}
