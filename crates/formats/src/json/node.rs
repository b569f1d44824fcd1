//! JSON one level at a time, with its members in their order and its numbers as they were written.

use std::fmt;

use offerloom_domain::Problem;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

const MAX_DEPTH: usize = 32;

pub type Members<'a> = Vec<(String, &'a RawValue)>;

pub enum Node<'a> {
    Object(Members<'a>),
    Array(Vec<&'a RawValue>),
    Text(String),
    Number(&'a str),
    Flag(&'a str),
    Null,
}

impl<'a> Node<'a> {
    /// `depth` counts the levels above it.
    pub fn open(raw: &'a RawValue, depth: usize) -> Result<Self, Problem> {
        if depth > MAX_DEPTH {
            return Err(Problem::new("file-too-deep").number("max", MAX_DEPTH));
        }
        let source = raw.get();
        let node = match source.as_bytes().first() {
            Some(b'{') => serde_json::Deserializer::from_str(source).deserialize_map(InOrder).map(Self::Object),
            Some(b'[') => serde_json::from_str(source).map(Self::Array),
            Some(b'"') => serde_json::from_str(source).map(Self::Text),
            Some(b't' | b'f') => Ok(Self::Flag(source)),
            Some(b'n') => Ok(Self::Null),
            _ => Ok(Self::Number(source)),
        };
        // The whole file has been parsed by now, so only half of a surrogate pair is left to fail.
        node.map_err(|_| Problem::new("file-bad-bytes").text("encoding", "Unicode"))
    }
}

pub fn is_object(raw: &RawValue) -> bool {
    raw.get().starts_with('{')
}

struct InOrder;

impl<'a> Visitor<'a> for InOrder {
    type Value = Members<'a>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).collect()
    }
}
