//! Case-blind searching and tidying of ASCII text.

/// Searches that ignore ASCII case.
pub(crate) trait Text {
    #[doc(alias = "strncmpi")]
    fn strip_prefix_any_case(&self, prefix: &str) -> Option<&str>;

    fn strip_suffix_any_case(&self, suffix: &str) -> Option<&str>;

    #[doc(alias = "strstri")]
    fn find_any_case(&self, needle: &str) -> Option<usize>;

    /// At most the first `length` bytes.
    fn clipped(&self, length: usize) -> &str;

    fn starts_with_any_case(&self, prefix: &str) -> bool {
        self.strip_prefix_any_case(prefix).is_some()
    }

    fn ends_with_any_case(&self, suffix: &str) -> bool {
        self.strip_suffix_any_case(suffix).is_some()
    }

    fn contains_any_case(&self, needle: &str) -> bool {
        self.find_any_case(needle).is_some()
    }
}

impl Text for str {
    fn strip_prefix_any_case(&self, prefix: &str) -> Option<&str> {
        let (start, rest) = self.split_at_checked(prefix.len())?;
        start.eq_ignore_ascii_case(prefix).then_some(rest)
    }

    fn strip_suffix_any_case(&self, suffix: &str) -> Option<&str> {
        let (rest, end) = self.split_at_checked(self.len().checked_sub(suffix.len())?)?;
        end.eq_ignore_ascii_case(suffix).then_some(rest)
    }

    fn find_any_case(&self, needle: &str) -> Option<usize> {
        if needle.is_empty() {
            return Some(0);
        }
        let mut windows = self.as_bytes().windows(needle.len());
        windows.position(|window| window.eq_ignore_ascii_case(needle.as_bytes()))
    }

    fn clipped(&self, length: usize) -> &str {
        &self[..self.floor_char_boundary(length)]
    }
}

#[doc(alias = "upstart", alias = "highc")]
pub(crate) fn capitalize(text: impl Into<String>) -> String {
    let mut text = text.into();
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// The first line, trimmed, with each run of blanks made one space.
#[doc(alias = "mungspaces")]
pub(crate) fn squeeze_spaces(text: &str) -> String {
    let line = text.split('\n').next().unwrap_or_default();
    line.split([' ', '\t']).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// Whether two texts are the same but for case and the `ignored` characters.
#[doc(alias = "fuzzymatch")]
pub(crate) fn fuzzy_match(one: &str, other: &str, ignored: &str) -> bool {
    let essential = |c: char| (!ignored.contains(c)).then_some(c.to_ascii_lowercase());
    one.chars().filter_map(essential).eq(other.chars().filter_map(essential))
}
