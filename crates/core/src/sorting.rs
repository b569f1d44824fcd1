//! Sorting as the caller's language does: names by their translations, choices by their labels, and any text by
//! the language's alphabet.

use offerloom_domain::model::{FieldKind, NAME};
use offerloom_domain::object::Record;
use offerloom_domain::query::{Column, Selection, Sort};
use offerloom_domain::{Result, collation, index, text};

use crate::context::Context;

/// Where no index has the language's order, longer lists keep to the order of the plain alphabet.
const SORTED_IN_MEMORY: usize = 10_000;

pub fn select(
    context: &Context,
    selection: &Selection,
    mut sort: Sort,
    limit: usize,
    offset: usize,
) -> Result<Vec<Record>> {
    let (language, object_type) = (context.language.tag(), context.configuration.object_type(&selection.type_name)?);
    let field = if let Column::Field(name) = &sort.column { object_type.field(name) } else { None };
    let (is_plain, is_indexed) =
        (collation::is_plain(language), context.configuration.content_languages.iter().any(|tag| tag == language));
    match field.map(|field| (field, field.kind)) {
        Some((field, _)) if field.name == NAME && is_indexed => {
            let column = index::name_column(language);
            sort.column = if is_plain { Column::Translated(column, NAME.into()) } else { Column::Field(column) };
        }
        Some((field, FieldKind::Choice)) => {
            let mut choices = Vec::from_iter(&field.choices);
            choices.sort_by_cached_key(|choice| collation::key(language, &context.language.text(&choice.label)));
            let keys = Vec::from_iter(choices.iter().map(|choice| text::key(&choice.value)));
            if !keys.is_sorted() {
                sort.column = Column::Ranked(field.name.clone(), keys);
            }
        }
        Some((field, kind @ (FieldKind::Text | FieldKind::TranslatableText)))
            if (kind == FieldKind::TranslatableText || !is_plain && !field.unique)
                && context.store.count(selection)? <= SORTED_IN_MEMORY =>
        {
            let mut keyed = Vec::new();
            context.store.scan(selection, &mut |record| {
                let own = record.content.translation(language, &field.name).map(String::as_str);
                let key = own.or(record.content.text(&field.name)).map(|text| collation::key(language, text));
                keyed.push(((key, record.key()), record));
            })?;
            keyed.sort_by(|(a, _), (b, _)| {
                a.0.is_none().cmp(&b.0.is_none()).then(if sort.descending { b.cmp(a) } else { a.cmp(b) })
            });
            return Ok(keyed.into_iter().skip(offset).take(limit).map(|(_, record)| record).collect());
        }
        _ => {}
    }
    context.store.select(selection, &sort, limit, offset)
}
