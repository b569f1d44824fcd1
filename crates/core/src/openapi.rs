//! The OpenAPI document, generated from the method table.

use schemars::SchemaGenerator;
use schemars::generate::SchemaSettings;
use serde_json::{Map, Value, json};

use crate::ErrorBody;
use crate::methods::{self, Effect, Method, Right};

pub fn document() -> Value {
    let settings =
        SchemaSettings::draft2020_12().with(|settings| settings.definitions_path = "/components/schemas".into());
    // An answer always has the keys that an input may leave out, so each direction has its own generator.
    let mut inputs = settings.clone().for_deserialize().into_generator();
    let mut outputs = settings.for_serialize().into_generator();
    let error =
        json!({"type": "object", "required": ["error"], "properties": {"error": outputs.subschema_for::<ErrorBody>()}});
    let mut paths = Map::new();
    for method in methods::all() {
        paths.insert(
            format!("/api/v1/{}", method.name),
            json!({"post": operation(method, &mut inputs, &mut outputs, &error)}),
        );
    }
    let mut schemas = outputs.take_definitions(true);
    // A type that goes both ways is described as the input is, the looser of the two.
    schemas.extend(inputs.take_definitions(true));
    json!({
        "openapi": "3.1.0",
        "info": {"title": "Offerloom", "version": env!("CARGO_PKG_VERSION")},
        "paths": paths,
        "components": {"schemas": schemas, "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}}},
    })
}

fn operation(method: &Method, inputs: &mut SchemaGenerator, outputs: &mut SchemaGenerator, error: &Value) -> Value {
    let body = |schema: Value| json!({"application/json": {"schema": schema}});
    let header = |name: &str| json!({"name": name, "in": "header", "schema": {"type": "string"}});
    let mut headers = vec![header("Accept-Language")];
    headers.extend(
        (!matches!(method.effect, Effect::Read | Effect::Watch | Effect::Own)).then(|| header("Idempotency-Key")),
    );
    json!({
        "operationId": method.name,
        "summary": method.summary,
        "security": if method.right == Right::Public { json!([]) } else { json!([{"token": []}]) },
        "parameters": headers,
        "requestBody": {"required": true, "content": body((method.input_schema)(inputs).into())},
        "responses": {
            "200": {"description": "Success", "content": body((method.output_schema)(outputs).into())},
            "default": {"description": "Failure", "content": body(error.clone())},
        },
    })
}
