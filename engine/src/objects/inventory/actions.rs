//! The menu of what can be done with one carried object.
