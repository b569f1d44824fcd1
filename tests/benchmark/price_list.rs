//! A seeded price list with the shape of a real one: names in no order, and six columns that match no field.

pub const COLUMNS: [&str; 10] =
    ["Provider", "Name", "Description", "Price", "Currency", "Data", "Minutes", "Texts", "Contract", "Network"];
pub type Row = [String; COLUMNS.len()];

/// xorshift64
struct Dice(u64);

impl Dice {
    fn roll(&mut self, sides: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 >> 32) as usize % sides
    }

    fn pick(&mut self, words: &[&str]) -> String {
        words[self.roll(words.len())].into()
    }
}

pub fn rows(count: usize) -> Vec<Row> {
    let mut dice = Dice(0x0ffe_7100);
    let row = |number: usize| {
        let line = dice.pick(&["Fibre", "Mobile", "Home", "Office", "Travel", "Student", "Family", "Cloud"]);
        let size = dice.pick(&["Mini", "Basic", "Plus", "Max", "Ultra", "Flex", "Pro"]);
        let data = dice.pick(&["3GB", "10GB", "25GB", "60GB", "100GB", "Unlimited"]);
        let extra = dice.pick(&["roaming in Europe", "a router on loan", "rollover of unused data", "weekend support"]);
        [
            dice.pick(&["Northwind", "Fernlight", "Bluewave", "Tern Telecom", "Orbit", "Kestrel"]),
            format!("{line} {size} {number}"),
            format!("The {size} plan with {data} each month and {extra}"),
            format!("{}.{:02}", 3 + dice.roll(90), dice.roll(100)),
            "GBP".into(),
            data,
            dice.pick(&["Unlimited", "1000", "0"]),
            dice.pick(&["Unlimited", "1000", "0"]),
            dice.pick(&["1 month", "12 months", "24 months"]),
            dice.pick(&["North", "South", "Coastal", "Metro"]),
        ]
    };
    (0..count).map(row).collect()
}

pub fn csv(rows: &[Row]) -> String {
    [COLUMNS.join(",")].into_iter().chain(rows.iter().map(|row| row.join(","))).collect::<Vec<_>>().join("\n")
}
