//! Any text as LaTeX source that pdflatex sets without an error.

use std::sync::LazyLock;

/// Each character, then the math-mode source for it.
const MATH: &str = r"µ\mu α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota
κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi
ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega ∅\varnothing ¬\lnot
∧\land ∨\lor ∈\in ∉\notin ⊂\subset ⊆\subseteq ∪\cup ∩\cap ∖\setminus ≤\leq ≥\geq ≠\neq ∞\infty ⊤\top
⊥\bot −- →\rightarrow ←\leftarrow ↑\uparrow ↓\downarrow ↦\mapsto ⇒\Rightarrow ↺\circlearrowleft
▲\blacktriangle △\vartriangle ▼\blacktriangledown ▾\blacktriangledown ▶\blacktriangleright
▸\blacktriangleright ◀\blacktriangleleft ■\blacksquare □\square ◆\blacklozenge ●\bullet •\bullet ○\circ
✓\checkmark ✕\times ✗\times ×\times ⋯\cdots ⋮\vdots ′' ⟨\langle ⟩\rangle ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6
₇_7 ₈_8 ₉_9 ″'' ‴''' ᵢ_i ʷ^w ↔\leftrightarrow ⇔\Leftrightarrow ⟶\longrightarrow ⟹\Longrightarrow ⊕\oplus
◇\lozenge ◊\lozenge ♢\lozenge ⋄\diamond ◯\bigcirc ◎\circledcirc ◻\square ⬜\square ☐\square
☑\rlap{$\checkmark$}\square ‑\mbox{-} �?";

/// The letters of Latin Extended-A that the T1 encoding lacks.
const NOT_IN_T1: &str = "ĦħĸĿŀŉŦŧſ";
const PUNCTUATION: &str = "–—‘’“”„…€";

/// Defines the command that [`escape`] writes for a character that pdflatex has no glyph for.
pub const MISSING_GLYPH: &str = r"% Shows a code point. With a font that has the character, let this give #1.
\providecommand\missingglyph[3]{\raisebox{-0.15em}{\resizebox{0.8em}{1em}{\fboxsep=1pt
\fbox{\shortstack{#2\\#3}}}}}
";

pub const USES_MISSING_GLYPH: &str = r"\missingglyph{";

pub fn escape(text: &str) -> String {
    let mut source = String::new();
    for character in text.chars() {
        match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => source.extend(['\\', character]),
            '\\' => source += r"\textbackslash{}",
            '^' => source += r"\textasciicircum{}",
            '~' => source += r"\textasciitilde{}",
            '"' => source += r"\textquotedbl{}",
            '\'' => source += r"\textquotesingle{}",
            '`' => source += r"\textasciigrave{}",
            // Doubled, these would join into one glyph.
            '-' | '<' | '>' | ',' => source.extend([character, '{', '}']),
            _ if character.is_whitespace() => source += r"\ ",
            '!'..='~' => source.push(character),
            _ => match math(character) {
                Some(math) => source += &format!("${{{math}}}$"),
                None if has_glyph(character) => source.push(character),
                None => {
                    let (high, low) = (u32::from(character) >> 8, u32::from(character) & 0xff);
                    let itself = if character.is_control() { '?' } else { character };
                    source += &format!(r"\missingglyph{{{itself}}}{{{high:02X}}}{{{low:02X}}}");
                }
            },
        }
    }
    source
}

fn math(character: char) -> Option<&'static str> {
    static ENTRIES: LazyLock<Vec<(char, &str)>> = LazyLock::new(|| {
        let split = |entry: &'static str| {
            let mut characters = entry.chars();
            Some((characters.next()?, characters.as_str()))
        };
        MATH.split_whitespace().filter_map(split).collect()
    });
    ENTRIES.iter().find(|&&(own, _)| own == character).map(|&(_, source)| source)
}

fn has_glyph(character: char) -> bool {
    let latin = ('¡'..='ſ').contains(&character) && !NOT_IN_T1.contains(character);
    latin || PUNCTUATION.contains(character)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_stay_text() {
        assert_eq!(escape(r"\input{x}%"), r"\textbackslash{}input\{x\}\%");
        assert_eq!(escape("a\n\nb"), r"a\ \ b");
    }

    /// Our own characters are those in the sources of all that can end up in a figure.
    #[test]
    fn every_character_of_ours_has_a_glyph() {
        let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
        let folders =
            ["automaton", "analysis", "ltl", "construction", "verify", "draw", "explorer"];
        let mut paths = Vec::from(folders.map(|folder| root.join("src").join(folder)));
        paths.push(root.join("www/examples"));
        let mut seen = String::new();
        while let Some(path) = paths.pop() {
            // The last two list what people type, which is read and never written.
            let skipped = ["tests", "tex", "loose", "typeset"];
            if skipped.iter().any(|&stem| path.file_stem() == Some(stem.as_ref())) {
                continue;
            }
            if let Ok(entries) = path.read_dir() {
                paths.extend(entries.map(|entry| entry.unwrap().path()));
                continue;
            }
            let text = std::fs::read_to_string(&path).unwrap();
            let before_tests = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
            for character in before_tests.chars().filter(|character| !character.is_ascii()) {
                let source = escape(&character.to_string());
                assert!(!source.contains(USES_MISSING_GLYPH), "{character} in {path:?}");
                seen.push(character);
            }
        }
        assert!(seen.contains('″') && seen.contains('☐'));
    }

    #[test]
    fn only_characters_without_a_glyph_become_code_points() {
        assert_eq!(escape("é¬ω"), r"é${\lnot}$${\omega}$");
        assert_eq!(escape("ж\u{0}"), r"\missingglyph{ж}{04}{36}\missingglyph{?}{00}{00}");
    }
}
