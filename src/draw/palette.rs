//! The colour of every [`Ink`] in the light and the dark theme.

use super::scene::Ink;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    Light,
    Dark,
}

const BUCKETS: usize = 8;
const SERIES: usize = 6;
const FIRST_BUCKET: usize = 12;
const FIRST_SERIES: usize = FIRST_BUCKET + BUCKETS;

/// Name, light and dark. Buckets and series stay clear of red, yellow and green, which mean
/// something.
const COLOURS: [(&str, u32, u32); FIRST_SERIES + SERIES] = [
    ("paper", 0xfdfcf8, 0x16191f),
    ("text", 0x1f2430, 0xe9e7e1),
    ("muted", 0x596070, 0xa6adbb),
    ("faint", 0xd3d0c8, 0x414855),
    ("accent", 0x1f4f9f, 0x8fb8ff),
    ("accent-tint", 0xdfe9fa, 0x1f3252),
    ("red", 0xb0261c, 0xff9d92),
    ("red-tint", 0xfce4e0, 0x46211f),
    ("yellow", 0x7f6000, 0xeacb62),
    ("yellow-tint", 0xfef4c8, 0x3a3216),
    ("green", 0x186a38, 0x7fd99c),
    ("green-tint", 0xd9f2de, 0x173824),
    ("bucket-0", 0xe6eef9, 0x1d2839),
    ("bucket-1", 0xefe8f8, 0x2a2339),
    ("bucket-2", 0xdff1f6, 0x162d35),
    ("bucket-3", 0xeeebe6, 0x2b2926),
    ("bucket-4", 0xe5e6fa, 0x232541),
    ("bucket-5", 0xf6e8f5, 0x322234),
    ("bucket-6", 0xe4eaed, 0x232b30),
    ("bucket-7", 0xdcedfc, 0x15293f),
    ("series-0", 0x1f4f9f, 0x8fb8ff),
    ("series-1", 0x8046b0, 0xc9a2f0),
    ("series-2", 0x0c7489, 0x62cbe0),
    ("series-3", 0x666c7a, 0xa6adbb),
    ("series-4", 0xa33a8c, 0xee9bdb),
    ("series-5", 0x7a6250, 0xcdb5a0),
];

impl Ink {
    fn row(self) -> usize {
        match self {
            Ink::Paper => 0,
            Ink::Text => 1,
            Ink::Muted => 2,
            Ink::Faint => 3,
            Ink::Accent => 4,
            Ink::AccentTint => 5,
            Ink::Red => 6,
            Ink::RedTint => 7,
            Ink::Yellow => 8,
            Ink::YellowTint => 9,
            Ink::Green => 10,
            Ink::GreenTint => 11,
            Ink::Bucket(bucket) => FIRST_BUCKET + usize::from(bucket) % BUCKETS,
            Ink::Series(series) => FIRST_SERIES + usize::from(series) % SERIES,
        }
    }

    /// What follows `--ink-` in the name of its custom property, such as `accent-tint`.
    pub fn css_name(self) -> &'static str {
        COLOURS[self.row()].0
    }

    /// The colour as `0xRRGGBB`.
    pub fn rgb(self, theme: Theme) -> u32 {
        let (_, light, dark) = COLOURS[self.row()];
        match theme {
            Theme::Light => light,
            Theme::Dark => dark,
        }
    }
}

/// Both themes as CSS custom properties.
pub fn theme_css() -> String {
    let (mut light_rules, mut dark_rules) = (String::new(), String::new());
    for (name, light, dark) in COLOURS {
        light_rules += &format!("--ink-{name}:#{light:06x};");
        dark_rules += &format!("--ink-{name}:#{dark:06x};");
    }
    format!(":root{{{light_rules}}}:root[data-theme=dark]{{{dark_rules}}}")
}

#[cfg(test)]
mod tests {
    use super::*;

    /// As WCAG 2 defines it.
    fn contrast(inks: [Ink; 2], theme: Theme) -> f64 {
        let [one, other] = inks.map(|ink| {
            let [_, red, green, blue] = ink.rgb(theme).to_be_bytes().map(|channel| {
                let value = f64::from(channel) / 255.0;
                if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
            });
            0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
        });
        (one / other).max(other / one)
    }

    #[test]
    fn text_is_legible_on_every_background() {
        let tints = [Ink::Paper, Ink::AccentTint, Ink::RedTint, Ink::YellowTint, Ink::GreenTint];
        let backgrounds = tints.into_iter().chain((0..BUCKETS as u8).map(Ink::Bucket));
        let inks = [Ink::Text, Ink::Muted, Ink::Accent, Ink::Red, Ink::Yellow, Ink::Green];
        let on_tints = backgrounds.flat_map(|background| inks.map(|ink| [ink, background]));
        let series = (0..SERIES as u8).map(|series| [Ink::Series(series), Ink::Paper]);
        for inks in on_tints.chain(series) {
            for theme in [Theme::Light, Theme::Dark] {
                assert!(contrast(inks, theme) >= 4.5, "{inks:?} in {theme:?}");
            }
        }
    }

    #[test]
    fn tints_repeat() {
        assert_eq!(Ink::Bucket(9).css_name(), "bucket-1");
        assert!(theme_css().contains(":root[data-theme=dark]{--ink-paper:#16191f;"));
    }
}
