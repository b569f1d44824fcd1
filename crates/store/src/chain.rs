//! Each history entry holds a hash of itself and of the one before, so that none can be altered, removed or slipped
//! in unnoticed. The hash is of the stored values, which are never written again, and is the same on every engine.

use offerloom_domain::Result;
use sha2::{Digest, Sha256};

use crate::Transaction;
use crate::engine::{Cell, cells};
use crate::history::{COLUMNS, NUMBERS};
use crate::rows::Row;

const READ_ENTRIES: usize = 2_000;
const WIDTH: usize = COLUMNS.len();

/// An entry's place and hash, which vouch for all entries up to it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Seal {
    pub sequence: i64,
    pub hash: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    Altered(i64),
    /// From the first to the last.
    Missing(i64, i64),
}

fn hash(previous: &str, entry: &[Cell]) -> String {
    let mut digest = Sha256::new_with_prefix(previous);
    for cell in entry {
        match cell {
            Cell::Integer(Some(number)) => {
                digest.update([1]);
                digest.update(number.to_be_bytes());
            }
            Cell::Text(Some(text)) => {
                digest.update([2]);
                digest.update((text.len() as u64).to_be_bytes());
                digest.update(text);
            }
            Cell::Integer(None) | Cell::Text(None) => digest.update([0]),
        }
    }
    format!("{:x}", digest.finalize())
}

impl Transaction<'_> {
    /// Adds entries after all others. `values` has their columns one after the other.
    pub(crate) fn insert_entries(&self, values: &[Cell]) -> Result<()> {
        let mut hashes = vec![self.seal()?];
        for (index, entry) in values.chunks(WIDTH).enumerate() {
            hashes.push(hash(&hashes[index], entry));
        }
        let rows = values.chunks(WIDTH).zip(&hashes[1..]);
        self.insert_hashed(&Vec::from_iter(rows.flat_map(|(entry, hash)| entry.iter().copied().chain([hash.into()]))))
    }

    fn insert_hashed(&self, values: &[Cell]) -> Result<()> {
        self.insert_rows("changes", &[&COLUMNS[..], &["hash"]].concat(), values)
    }

    /// Visits the entries above `after` as they are stored, each with its hash last.
    fn each_stored(&self, after: i64, limit: usize, visit: &mut dyn FnMut(&[Cell]) -> Result<()>) -> Result<()> {
        let sql =
            format!("SELECT {}, hash FROM changes WHERE sequence > ? ORDER BY sequence LIMIT ?", COLUMNS.join(", "));
        self.0.run(&sql, &cells![after, limit], visit)
    }

    /// Whether the history ends in entries of format 1, which have no hash.
    pub fn is_unsealed(&self) -> Result<bool> {
        Ok(self.last_hash()?.is_some_and(|hash| hash.is_none()))
    }

    fn last_hash(&self) -> Result<Option<Option<String>>> {
        let sql = "SELECT hash FROM changes ORDER BY sequence DESC LIMIT 1";
        self.one(sql, &[], |row| Ok(row.optional_text(0).map(str::to_owned)))
    }

    /// Hashes such entries, and gives the last hash.
    pub fn seal(&self) -> Result<String> {
        if let Some(Some(hash)) = self.last_hash()? {
            return Ok(hash);
        }
        let sql = "SELECT sequence, hash FROM changes WHERE hash IS NOT NULL ORDER BY sequence DESC LIMIT 1";
        let read = |row: Row| Ok(Seal { sequence: row.number(0)?, hash: row.text(1)? });
        let mut last = self.one(sql, &[], read)?.unwrap_or_default();
        loop {
            let mut seals = Vec::new();
            self.each_stored(last.sequence, READ_ENTRIES, &mut |row| {
                last = Seal { sequence: Row(row).number(0)?, hash: hash(&last.hash, &row[..WIDTH]) };
                seals.push(last.clone());
                Ok(())
            })?;
            if seals.is_empty() {
                return Ok(last.hash);
            }
            for Seal { sequence, hash } in &seals {
                self.execute("UPDATE changes SET hash = ? WHERE sequence = ?", &cells![hash, *sequence])?;
            }
        }
    }

    /// Copies the next entries with their hashes as they are, so that a copy shows the same faults. Gives the last
    /// one's sequence and the objects concerned.
    pub(crate) fn copy_entries(&self, source: &Transaction, after: i64) -> Result<Option<(i64, Vec<String>)>> {
        let (mut stored, mut ids, mut last) = (Vec::new(), Vec::new(), None);
        source.each_stored(after, READ_ENTRIES, &mut |row| {
            last = Some(Row(row).number(0)?);
            ids.extend(Row(row).optional_text(4).map(str::to_owned));
            for column in 0..row.len() {
                let text = Row(row).optional_text(column).map(str::to_owned);
                stored.push((Row(row).optional_number::<i64>(column)?, text));
            }
            Ok(())
        })?;
        let is_number = |column: usize| COLUMNS.get(column).is_some_and(|name| NUMBERS.contains(name));
        let cells = stored.iter().enumerate().map(|(index, (number, text))| match is_number(index % (WIDTH + 1)) {
            true => Cell::Integer(*number),
            false => Cell::Text(text.as_deref()),
        });
        self.insert_hashed(&Vec::from_iter(cells))?;
        Ok(last.map(|last| (last, ids)))
    }

    pub fn hash_at(&self, sequence: i64) -> Result<Option<String>> {
        let sql = "SELECT hash FROM changes WHERE sequence = ? AND hash IS NOT NULL";
        self.one(sql, &cells![sequence], |row| row.text(0))
    }

    /// Reads the whole history. Each entry is checked against the stored hash of the one before, so that one fault
    /// does not hide the next.
    pub fn verify(&self, report: &mut dyn FnMut(Fault)) -> Result<Seal> {
        let mut last = Seal::default();
        loop {
            let reached = last.sequence;
            self.each_stored(reached, READ_ENTRIES, &mut |row| {
                let (sequence, stored) = (Row(row).number(0)?, Row(row).optional_text(WIDTH).unwrap_or_default());
                if sequence != last.sequence + 1 {
                    report(Fault::Missing(last.sequence + 1, sequence - 1));
                } else if stored != hash(&last.hash, &row[..WIDTH]) {
                    report(Fault::Altered(sequence));
                }
                last = Seal { sequence, hash: stored.into() };
                Ok(())
            })?;
            if last.sequence == reached {
                break;
            }
        }
        let position = self.head()?.position;
        if position > last.sequence {
            report(Fault::Missing(last.sequence + 1, position));
        }
        Ok(last)
    }
}
