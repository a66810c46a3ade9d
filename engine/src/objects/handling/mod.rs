//! Moving objects between the pack, the floor and containers.

mod bags;
mod containers;
mod dropping;
mod landing;
mod lifting;
mod looking;
mod looting;
mod picking_up;
mod sink;
mod tipping;

pub(crate) use dropping::Selling;
pub(crate) use looking::Decor;
