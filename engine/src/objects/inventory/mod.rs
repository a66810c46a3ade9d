//! The hero's pack: adding to it, listing it, and choosing from it.

mod adjusting;
mod categories;
mod choosing;
mod holding;
mod identifying;
mod listing;
mod menus;
mod one_by_one;
mod reports;
mod sorting;

pub(crate) use categories::{Categories, Category, Offer};
pub(crate) use choosing::{Asking, Choice, Fit};
pub(crate) use menus::{Listing, Portion};
pub(crate) use one_by_one::{ClassRequest, Handled, Sweep, Swept};
pub(crate) use sorting::Order;
