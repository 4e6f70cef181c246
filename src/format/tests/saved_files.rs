//! Files as people save them give the same automaton as a clean one.

use super::*;

fn opened(bytes: &[u8]) -> Result<Automaton> {
    Ok(read(&decode(bytes, &Limits::default())?, &Limits::default())?.remove(0))
}

fn curled(text: &str) -> String {
    let mut quotes = ['“', '”'].into_iter().cycle();
    text.chars().map(|old| if old == '"' { quotes.next().unwrap() } else { old }).collect()
}

#[test]
fn encodings_make_no_difference() {
    for text in [HOA, PLAIN, DSTAR, GFF, BA] {
        let marked = format!("\u{feff}{text}");
        let variants: [Vec<u8>; 6] = [
            marked.clone().into_bytes(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.chars().flat_map(|character| u32::from(character).to_le_bytes()).collect(),
            text.chars().map(|character| character as u8).collect(),
        ];
        for bytes in variants {
            assert_eq!(opened(&bytes), Ok(one(text)));
        }
    }
}

#[test]
fn pasting_makes_no_difference() {
    for text in [HOA, PLAIN, DSTAR, GFF, BA] {
        let variants = [
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            format!("\n\t{}", text.replace('\n', " \n\n\t")),
            text.trim_end().into(),
            text.replace(' ', "\u{a0}"),
            text.replacen('é', "e\u{301}", 1),
            text.replace("--", "—").replace("->", "→"),
            curled(text),
        ];
        for variant in variants {
            assert_eq!(one(&variant), one(text), "{variant}");
        }
    }
}

#[test]
fn what_is_ambiguous_is_named() {
    let cause = |bytes: &[u8]| opened(bytes).unwrap_err().to_string();
    assert!(
        cause(b"\nstart: \xed\xe0\xf7\xe0\xeb\xee")
            .starts_with("line 2, column 8: the input is in a legacy encoding")
    );
    assert!(cause(b"start: \xc3\xa9 \xe9").contains("mixes UTF-8"));
    assert!(cause(b"\xff\xfes\0t").contains("UTF-16"));
    assert!(cause(b"\x1f\x8b\x08").contains("gzip"));
    assert!(
        encoding_warning(b"start: \xe9t").is_some() && encoding_warning(PLAIN.as_bytes()).is_none()
    );
}
