//! How text is compared, sorted and searched. It is done here so that every storage engine agrees.

use unicode_normalization::UnicodeNormalization;

const KEY_BYTES: usize = 1_000;
const WORD_CHARS: usize = 64;

/// Lower case, without accents, width variants or surrounding space.
pub fn fold(text: &str) -> String {
    let text = text.trim();
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    // Only Latin-style accents go: a Japanese voicing mark makes a different letter.
    let plain = text.nfkd().filter(|c| !('\u{300}'..='\u{36f}').contains(c)).nfc();
    plain.flat_map(char::to_lowercase).collect::<String>().replace('ß', "ss")
}

/// The folded start of `text`: an index entry has to be short.
pub fn key(text: &str) -> String {
    let mut key = fold(text);
    key.truncate(key.floor_char_boundary(KEY_BYTES));
    key
}

/// Letters and digits alone, so that `Valid from` and `valid_from` compare equal.
pub fn squash(text: &str) -> String {
    fold(text).chars().filter(|c| c.is_alphanumeric()).collect()
}

/// Appends the searchable words of `text`, each followed by a space.
pub fn append_words(text: &str, words: &mut String) {
    fn close_word(words: &mut String) {
        if !words.is_empty() && !words.ends_with(' ') {
            words.push(' ');
        }
    }
    let (mut length, mut is_unspaced) = (0, false);
    let mut take = |c: char| {
        let follows_unspaced = std::mem::replace(&mut is_unspaced, is_unspaced_script(c));
        length = if c.is_alphanumeric() && !is_unspaced_script(c) { length + 1 } else { 0 };
        if is_unspaced_script(c) {
            // It ends the pair that the character before has begun, and begins the next.
            words.extend(follows_unspaced.then_some(c));
            close_word(words);
            words.push(c);
        } else if c.is_alphanumeric() {
            if follows_unspaced {
                close_word(words);
            }
            words.extend((length <= WORD_CHARS).then_some(c.to_ascii_lowercase()));
        } else {
            close_word(words);
        }
    };
    if text.is_ascii() {
        text.chars().for_each(&mut take)
    } else {
        fold(text).chars().for_each(&mut take)
    }
    close_word(words);
}

pub fn words(text: &str) -> Vec<String> {
    let mut words = String::new();
    append_words(text, &mut words);
    words.split_whitespace().map(str::to_owned).collect()
}

/// Chinese and Japanese have no spaces between words, so each character starts a word of two.
pub fn is_unspaced_script(c: char) -> bool {
    matches!(c, '\u{3041}'..='\u{30fa}' | '\u{3400}'..='\u{9fff}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn folding_ignores_case_accents_and_width() {
        assert_eq!(fold(" Größe Café ５Ｇ "), "grosse cafe 5g");
        assert_eq!(fold("ギガ"), "ギガ");
    }

    #[test]
    fn words_split_at_punctuation_and_ideographs_come_in_pairs() {
        assert_eq!(words("Fibre-500, \"Über\" 光回線"), ["fibre", "500", "uber", "光回", "回線", "線"]);
        assert_eq!(words("5G対応SIM 月"), ["5g", "対応", "応", "sim", "月"]);
    }
}
