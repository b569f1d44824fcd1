//! Readers for the files that people import. A file that could mean two things is a problem, never a guess.

pub mod configuration;
pub mod date;
mod decode;
mod delimited;
mod json;
pub mod number;
mod row;
mod source;
pub mod spreadsheet;
mod table;
mod workbook;

pub use row::Row;
pub use source::{Choices, Parts, read_table};
pub use table::{Table, pasted_rows};

/// How a cell's text can be read.
#[derive(Clone, Debug, PartialEq)]
pub enum Reading<T, Convention> {
    /// The same under every convention.
    Plain(T),
    /// Readable under this convention alone, which tells how its column is written.
    Only(Convention, T),
    /// One value for each convention.
    Either([(Convention, T); 2]),
}

impl<T: PartialEq, Convention: Copy + PartialEq> Reading<T, Convention> {
    fn of(conventions: [Convention; 2], read: impl Fn(Convention) -> Option<T>) -> Option<Self> {
        let [first, second] = conventions;
        Some(match (read(first), read(second)) {
            (Some(a), Some(b)) if a == b => Self::Plain(a),
            (Some(a), Some(b)) => Self::Either([(first, a), (second, b)]),
            (Some(a), None) => Self::Only(first, a),
            (None, b) => Self::Only(second, b?),
        })
    }

    /// The convention of a column, if its unambiguous cells agree on one.
    pub fn convention_of(cells: impl Iterator<Item = Self>) -> Option<Convention> {
        let mut hints =
            cells.filter_map(|cell| if let Self::Only(convention, _) = cell { Some(convention) } else { None });
        hints.next().filter(|first| hints.all(|other| other == *first))
    }

    pub fn agrees_with(&self, convention: Option<Convention>) -> bool {
        !matches!(self, Self::Only(own, _) if Some(*own) != convention)
    }

    /// The value, or both candidates where `convention` does not settle it.
    pub fn under(self, convention: Option<Convention>) -> Result<T, [T; 2]> {
        match self {
            Self::Plain(value) | Self::Only(_, value) => Ok(value),
            Self::Either([(first, value), _]) if Some(first) == convention => Ok(value),
            Self::Either([_, (second, value)]) if Some(second) == convention => Ok(value),
            Self::Either([(_, a), (_, b)]) => Err([a, b]),
        }
    }
}
