//! Decides what each column of a file is: a field, a part of the first price, or a characteristic.

use offerloom_domain::model::{CHARACTERISTICS, CURRENCY, Choice, Field, FieldKind, ObjectType, PRICE};
use offerloom_domain::money::Currency;
use offerloom_domain::{Problem, text};
use offerloom_formats::date::{self, Day};
use offerloom_formats::number::{self, DecimalMark, Number};
use offerloom_formats::{Row, Table};

use super::ImportInput;
use super::cells::CellReader;
use super::vocabulary::{Vocabulary, spellings};
use crate::context::Context;

/// Set by the system, whatever a file says.
const BUILT_IN: [&str; 2] = ["state", "version"];

#[derive(Clone, Copy, PartialEq)]
pub enum Target<'a> {
    Field(&'a Field),
    Amount,
    Currency,
    /// A key of the first price whose value is a word.
    PriceWord(&'static str),
    Characteristic,
    Ignore,
}

impl<'a> Target<'a> {
    pub fn name(self) -> &'a str {
        match self {
            Self::Field(field) => &field.name,
            Self::Amount => PRICE,
            Self::Currency => CURRENCY,
            Self::PriceWord(key) => key,
            Self::Characteristic => "characteristic",
            Self::Ignore => "ignore",
        }
    }

    fn label(self) -> String {
        match self {
            Self::Field(field) => field.label.clone(),
            Self::Characteristic | Self::Ignore => format!("target-{}", self.name()),
            _ => format!("field-{}", self.name()),
        }
    }

    fn takes_one_column(self) -> bool {
        !matches!(self, Self::Characteristic | Self::Ignore)
    }

    fn is_called(self, name: &str) -> bool {
        spellings(self.name(), &self.label()).contains(&text::squash(name))
    }
}

fn available<'a>(context: &Context, object_type: &'a ObjectType) -> Vec<Target<'a>> {
    targets_among(object_type, &|name| context.access.writes_field(&object_type.name, name))
}

fn targets_among<'a>(object_type: &'a ObjectType, is_open: &dyn Fn(&str) -> bool) -> Vec<Target<'a>> {
    let mut targets = Vec::new();
    for field in object_type.fields.iter().filter(|field| is_open(&field.name)) {
        match field.kind {
            FieldKind::Prices => {
                targets.extend([Target::Amount, Target::Currency]);
                // A tenant's own field of such a name, say a handset's model, comes first.
                let words = ["period", "kind", "model"].into_iter().filter(|word| !object_type.has(word));
                targets.extend(words.map(Target::PriceWord));
            }
            FieldKind::Records | FieldKind::Outcome | FieldKind::DecisionTable | FieldKind::Situation => {}
            FieldKind::Money if object_type.prices_field().is_none() && !targets.contains(&Target::Currency) => {
                targets.extend([Target::Field(field), Target::Currency]);
            }
            _ => targets.push(Target::Field(field)),
        }
    }
    targets.extend(
        object_type.field(CHARACTERISTICS).filter(|field| is_open(&field.name)).map(|_| Target::Characteristic),
    );
    targets.push(Target::Ignore);
    targets
}

/// What the wizard offers for each column.
pub fn targets(context: &Context, object_type: &ObjectType) -> Vec<Choice> {
    let choice = |target: Target| Choice { value: target.name().into(), label: target.label() };
    available(context, object_type).into_iter().map(choice).collect()
}

pub struct Column<'a> {
    pub name: &'a str,
    pub index: usize,
    pub target: Target<'a>,
    text_reader: CellReader,
    /// For cells that the file holds as numbers, which no language or choice can change.
    numeric_reader: CellReader,
}

impl Column<'_> {
    pub fn reader(&self, row: &Row) -> &CellReader {
        if row.is_numeric(self.index) { &self.numeric_reader } else { &self.text_reader }
    }

    pub fn filled_cells<'t>(&self, table: &'t Table) -> impl Iterator<Item = &'t str> + use<'t> {
        let index = self.index;
        table.rows.iter().map(move |row| row.cell(index)).filter(|cell| !cell.is_empty())
    }

    fn prepare_reader(&mut self, table: &Table, input: &ImportInput) {
        let kind = match self.target {
            Target::Field(field) => field.kind,
            Target::Amount => FieldKind::Money,
            _ => FieldKind::Text,
        };
        self.text_reader.vocabulary = match self.target {
            Target::Field(field) => Vocabulary::of_field(field),
            Target::PriceWord("period") => {
                Vocabulary::of_words(&["day", "week", "month", "quarter", "year", "one_time"])
            }
            Target::PriceWord("kind") => Vocabulary::of_words(&["one_time", "recurring", "usage"]),
            Target::PriceWord(_) => Vocabulary::of_words(&["flat", "per_unit", "percentage"]),
            _ => Vocabulary::default(),
        };
        self.numeric_reader.vocabulary = self.text_reader.vocabulary.clone();
        let index = self.index;
        let cells = table.rows.iter().filter(|row| !row.is_numeric(index)).map(|row| row.cell(index));
        let cells = cells.filter(|cell| !cell.is_empty());
        if kind == FieldKind::Date {
            let given = input.date_order.map(Into::into);
            self.text_reader.order = given.or_else(|| Day::convention_of(cells.filter_map(date::read)));
        } else if matches!(kind, FieldKind::Integer | FieldKind::Decimal | FieldKind::Money | FieldKind::Quantity) {
            let given = input.decimal_mark.map(Into::into);
            let numbers = cells.filter_map(|cell| number::read(number::split_unit(cell).0));
            self.text_reader.is_mark_given = given.is_some();
            self.text_reader.mark = given.or_else(|| Number::convention_of(numbers));
        }
    }

    /// Why a column that is named like a part of the model is kept as a characteristic all the same.
    fn false_friend(&self, table: &Table, object_type: &ObjectType) -> Option<Problem> {
        if self.means_something_else(table) {
            let is_quantity = matches!(self.target, Target::Field(field) if field.kind == FieldKind::Quantity);
            let lacks_unit = is_quantity && self.filled_cells(table).all(|cell| number::read(cell).is_some());
            let problem =
                Problem::new(if lacks_unit { "import-unit-missing" } else { "import-kept-as-characteristic" });
            return Some(problem.label("field", self.target.label()));
        }
        let is_called = |name: &str, label: &str| spellings(name, label).contains(&text::squash(self.name));
        if let Some(name) = BUILT_IN.iter().find(|name| is_called(name, &format!("field-{name}"))) {
            return Some(Problem::new("import-kept-as-characteristic").label("field", format!("field-{name}")));
        }
        let mut links = object_type.links.iter().filter(|_| !self.target.takes_one_column());
        let link = links.find(|link| {
            is_called(&link.name, &link.label) || is_called(&link.target, &format!("type-{}", link.target))
        })?;
        Some(Problem::new("import-not-linked").label("field", &link.label))
    }

    /// Most of its values cannot be this target's. A price column never passes for something else, because
    /// that would quietly import a price list without its prices.
    fn means_something_else(&self, table: &Table) -> bool {
        let fits = |row: &Row, cell: &str| match self.target {
            Target::Field(field) => match self.reader(row).value(field, cell, None, None) {
                Ok(_) => true,
                Err(problem) => problem.code.starts_with("import-"),
            },
            Target::PriceWord(_) => self.reader(row).word(cell).is_ok(),
            _ => true,
        };
        let is_text = matches!(self.target, Target::Field(field) if matches!(field.kind, FieldKind::Text | FieldKind::TranslatableText));
        let filled = table.rows.iter().map(|row| (row, row.cell(self.index))).filter(|(_, cell)| !cell.is_empty());
        !is_text && filled.map(|(row, cell)| if fits(row, cell) { 1_i64 } else { -1 }).sum::<i64>() < 0
    }
}

pub struct Layout<'a> {
    pub object_type: &'a ObjectType,
    pub columns: Vec<Column<'a>>,
    /// For amounts whose currency the file does not give.
    pub currency: Option<Currency>,
}

impl<'a> Layout<'a> {
    /// With its problems and its warnings.
    pub fn new(
        context: &Context,
        object_type: &'a ObjectType,
        table: &'a Table,
        input: &ImportInput,
        currency: Option<Currency>,
    ) -> (Self, Vec<Problem>, Vec<Problem>) {
        let available = available(context, object_type);
        let mut guarded = targets_among(object_type, &|_| true);
        guarded.retain(|target| target.takes_one_column() && !available.contains(target));
        let other = if available.contains(&Target::Characteristic) { Target::Characteristic } else { Target::Ignore };
        let column = |(name, index): &'a (String, usize)| Column {
            name,
            index: *index,
            target: other,
            text_reader: CellReader::default(),
            numeric_reader: CellReader { mark: Some(DecimalMark::Point), ..CellReader::default() },
        };
        let mut layout = Self { object_type, columns: table.columns.iter().map(column).collect(), currency };
        let (mut problems, mut warnings, mut chosen) = (Vec::new(), Vec::new(), Vec::new());
        for (name, target) in input.map.iter().flatten() {
            match layout.choose(name, target, &available) {
                Ok(position) => chosen.push(position),
                Err(problem) => problems.push(problem.at("map")),
            }
        }
        for position in 0..layout.columns.len() {
            let is_chosen = chosen.contains(&position);
            let name = layout.columns[position].name;
            let namesake = available.iter().find(|target| target.takes_one_column() && target.is_called(name));
            let column_target = namesake.filter(|target| !is_chosen && layout.column(**target).is_none());
            let column = &mut layout.columns[position];
            // As a characteristic, its values would be there for all to read, and look as if they had been applied.
            if !is_chosen && namesake.is_none() && guarded.iter().any(|target| target.is_called(name)) {
                column.target = Target::Ignore;
                warnings.push(Problem::new("import-column-guarded").in_column(name));
                chosen.push(position);
                continue;
            }
            column.target = column_target.copied().unwrap_or(column.target);
            column.prepare_reader(table, input);
            if let Some(warning) = column.false_friend(table, object_type).filter(|_| !is_chosen) {
                column.target = other;
                warnings.push(warning.in_column(name));
            }
        }
        if layout.column(Target::Amount).is_none() {
            layout.drop_price_details(other, &chosen);
            warnings.extend(available.contains(&Target::Amount).then(|| Problem::new("import-no-price-column")));
        }
        // A type without characteristics has nowhere to keep them.
        let unasked = layout.columns.iter().enumerate().filter(|(position, _)| !chosen.contains(position));
        let left_out = unasked.filter(|(_, column)| column.target == Target::Ignore);
        warnings.extend(left_out.map(|(_, column)| Problem::new("import-column-left-out").in_column(column.name)));
        (layout, problems, warnings)
    }

    fn choose(&mut self, column: &str, target: &str, available: &[Target<'a>]) -> Result<usize, Problem> {
        let position = self.position(column)?;
        let Some(found) = available.iter().find(|known| known.is_called(target)) else {
            let known = available.iter().map(|known| known.name());
            return Err(Problem::new("unknown-field").value(target).list("known", known).in_column(column));
        };
        if found.takes_one_column() && self.column(*found).is_some() {
            return Err(Problem::new("import-mapped-twice").label("field", found.label()).in_column(column));
        }
        self.columns[position].target = *found;
        Ok(position)
    }

    /// With no amount to describe, these columns would be lost.
    fn drop_price_details(&mut self, other: Target<'a>, chosen: &[usize]) {
        let is_money =
            |column: &Column| matches!(column.target, Target::Field(field) if field.kind == FieldKind::Money);
        let has_money = self.columns.iter().any(is_money);
        for (position, column) in self.columns.iter_mut().enumerate() {
            let is_idle =
                matches!(column.target, Target::PriceWord(_)) || column.target == Target::Currency && !has_money;
            if is_idle && !chosen.contains(&position) {
                column.target = other;
            }
        }
    }

    /// Finds a column by its name, ignoring case, and then spacing too.
    pub fn position(&self, name: &str) -> Result<usize, Problem> {
        let find = |form: fn(&str) -> String| self.columns.iter().position(|column| form(column.name) == form(name));
        find(text::fold).or_else(|| find(text::squash)).ok_or_else(|| {
            Problem::new("import-unknown-column")
                .value(name)
                .list("known", self.columns.iter().map(|column| column.name))
        })
    }

    pub fn column(&self, target: Target) -> Option<&Column<'a>> {
        self.columns.iter().find(|column| column.target.name() == target.name())
    }

    /// Such as `price.amount` for `price`. Where they hold the value, its blank cell must not clear it.
    pub fn parts_of(&self, whole: &Column) -> impl Iterator<Item = &Column<'a>> {
        let is_part =
            move |column: &Column| column.name.strip_prefix(whole.name).is_some_and(|rest| rest.starts_with('.'));
        self.columns.iter().filter(move |column| column.target == Target::Characteristic && is_part(column))
    }

    /// Turns the field path of a problem from the write path into the column that it came from.
    pub fn place(&self, mut problem: Problem) -> Problem {
        let path = problem.path.as_deref().unwrap_or_default();
        let (field, key) =
            (path.split(['[', '.']).next().unwrap_or_default(), path.rsplit('.').next().unwrap_or_default());
        let named = |name: &str| self.columns.iter().find(|column| column.target.name() == name);
        let is_price = self.object_type.prices_field().is_some_and(|prices| prices.name == field);
        let column = if is_price { named(key).or_else(|| named(PRICE)) } else { named(field) };
        problem.column = problem.column.take().or(column.map(|column| column.name.into()));
        problem
    }
}
