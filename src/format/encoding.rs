//! Files as people save them: encodings, line ends, and what slides do to pasted text.

use crate::error::{Error, Place, Result};
use crate::limits::Limits;
use std::borrow::Cow;

/// Windows-1252 from 0x80 to 0x9F. Elsewhere it agrees with Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

const NOT_TEXT: [(&[u8], &str); 6] = [
    (b"\x1f\x8b", "compressed with gzip; unpack it first"),
    (b"\xfd7zXZ", "compressed with xz; unpack it first"),
    (b"PK\x03\x04", "a zip archive or an office document; save it as plain text"),
    (b"%PDF-", "a PDF document; save the automaton as plain text"),
    (b"{\\rtf", "rich text (RTF); save it as plain text"),
    (b"\x89PNG", "a picture"),
];

#[derive(Clone, Copy, PartialEq)]
enum Encoding {
    Utf8,
    /// UTF-16 or UTF-32.
    Wide {
        unit: usize,
        big_endian: bool,
    },
    Legacy,
}

fn encoding_of(bytes: &[u8]) -> Encoding {
    match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => {
            Encoding::Wide { unit: 4, big_endian: false }
        }
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=255, ..] => {
            Encoding::Wide { unit: 4, big_endian: true }
        }
        // Every format starts with an ASCII character, so UTF-16 shows even without its mark.
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => Encoding::Wide { unit: 2, big_endian: false },
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => Encoding::Wide { unit: 2, big_endian: true },
        _ if str::from_utf8(bytes).is_ok() => Encoding::Utf8,
        _ => Encoding::Legacy,
    }
}

/// The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, without a byte-order mark.
pub fn decode(bytes: &[u8], limits: &Limits) -> Result<String> {
    limits.check_input_bytes(bytes.len())?;
    if let Some((_, what)) = NOT_TEXT.iter().find(|(magic, _)| bytes.starts_with(magic)) {
        return Err(Error::input(format!("the input is {what}")));
    }
    let text = match encoding_of(bytes) {
        Encoding::Utf8 => String::from_utf8_lossy(bytes).into_owned(),
        Encoding::Wide { unit, big_endian } => decode_wide(bytes, unit, big_endian)?,
        Encoding::Legacy => decode_legacy(bytes)?,
    };
    for (sign, cause) in [
        ("\0", "is not text: it has a zero byte"),
        ("\x1b[", "has a terminal's colour codes; remove them"),
    ] {
        if let Some(at) = text.find(sign) {
            return Err(Error::input(format!("the input {cause}")).at(Place::of(&text, at)));
        }
    }
    Ok(text.strip_prefix('\u{feff}').map(String::from).unwrap_or(text))
}

/// What to tell the user if [`decode`] has to guess the encoding.
pub fn encoding_warning(bytes: &[u8]) -> Option<&'static str> {
    (encoding_of(bytes) == Encoding::Legacy).then_some(
        "the input is not UTF-8 and was read as Windows-1252; if names look wrong, save it as UTF-8",
    )
}

fn decode_wide(bytes: &[u8], unit: usize, big_endian: bool) -> Result<String> {
    let append = |value: u32, byte: &u8| value << 8 | u32::from(*byte);
    let units = bytes.chunks_exact(unit).map(|bytes| match big_endian {
        true => bytes.iter().fold(0, append),
        false => bytes.iter().rev().fold(0, append),
    });
    let text: Option<String> = match unit {
        2 => char::decode_utf16(units.map(|unit| unit as u16)).map(Result::ok).collect(),
        _ => units.map(char::from_u32).collect(),
    };
    text.filter(|_| bytes.len().is_multiple_of(unit)).ok_or_else(|| {
        Error::input(format!("the input starts as UTF-{} but is damaged or is not text", 8 * unit))
    })
}

fn decode_legacy(bytes: &[u8]) -> Result<String> {
    let western = |bytes: &[u8]| -> String {
        let character = |&byte: &u8| match byte {
            0x80..0xa0 => WINDOWS_1252[usize::from(byte - 0x80)],
            _ => char::from(byte),
        };
        bytes.iter().map(character).collect()
    };
    let refuse = |at: usize, cause: &str| {
        let before = western(&bytes[..at]);
        Err(Error::input(format!("{cause}; save it as UTF-8")).at(Place::of(&before, before.len())))
    };
    if let Some(first) = bytes.utf8_chunks().next().filter(|chunk| !chunk.valid().is_ascii()) {
        return refuse(first.valid().len(), "the input mixes UTF-8 with another encoding");
    }
    // Western words have an accent here and there. Other scripts fill whole words with high bytes.
    let is_foreign =
        |run: &[u8]| run.iter().all(|&byte| byte > 0xa0 || (0x81..0x91).contains(&byte));
    match bytes.windows(3).position(is_foreign) {
        Some(at) => {
            refuse(at, "the input is in a legacy encoding, and does not say which code page")
        }
        None => Ok(western(bytes)),
    }
}

/// `text` with one kind of line end, one kind of space, and one spelling of each accented letter.
/// The places in errors are places in this.
pub fn clean(text: &str) -> Cow<'_, str> {
    if text.is_ascii() && !text.contains(['\r', '\x0b', '\x1a']) {
        return text.into();
    }
    let tidy = |character| match character {
        '\r' | '\x0b' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{ad}' | '\x1a' => None,
        _ if !character.is_ascii() && character.is_whitespace() => Some(' '),
        _ => Some(character),
    };
    composed(text.replace("\r\n", "\n").chars().filter_map(tidy).collect()).into()
}

/// Unicode's normal form C. The browser has the tables, which would be a tenth of the page's size.
#[cfg(all(target_arch = "wasm32", feature = "web"))]
fn composed(text: String) -> String {
    js_sys::JsString::from(text).normalize("NFC").into()
}

#[cfg(not(all(target_arch = "wasm32", feature = "web")))]
fn composed(text: String) -> String {
    unicode_normalization::UnicodeNormalization::nfc(text.chars()).collect()
}
