//! NetHack's English: articles, plurals, verb agreement and loose matching of typed text.

mod articles;
mod number;
mod text;
mod words;

pub(crate) mod prelude {
    pub(crate) use super::articles::{an, an_cap, article_for, the, the_cap};
    pub(crate) use super::number::{agree, plural, plural_s, singular, third_person};
    pub(crate) use super::text::{Text, capitalize, fuzzy_match, squeeze_spaces};
    pub(crate) use super::words::{gerund, ordinal_suffix, possessive};
}
