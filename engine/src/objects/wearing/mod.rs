//! Wearing and wielding.

mod slots;
