//! The macros that every part of the engine uses.

/// Halts the run at a rule that is not written yet. Takes `format!` arguments.
macro_rules! unported {
    ($($rule:tt)+) => {
        $crate::run::Halt::Unported(format!($($rule)+)).raise()
    };
}

/// Shows a message on the top line. The arguments may borrow the game mutably.
macro_rules! say {
    ($game:expr, $($message:tt)+) => {{
        let message = format!($($message)+);
        $game.say(&message)
    }};
}

/// Like [`say!`], for a message about a square or a monster, which may then say where that is.
macro_rules! say_at {
    ($game:expr, $scene:expr, $($message:tt)+) => {{
        let message = format!($($message)+);
        $game.locate($scene);
        $game.say(&message)
    }};
}

/// Logs a `^` diagnostic. The arguments are evaluated only when the observer wants it.
macro_rules! diagnostic {
    ($game:expr, $($text:tt)+) => {
        if $game.wants_diagnostics() {
            let text = format!($($text)+);
            $game.log_diagnostic(&text);
        }
    };
}

/// Declares a fieldless enum whose variants are numbered from zero in the order that C gives them.
///
/// The enum gets the usual derives and `ALL`, `COUNT`, `index` and `from_index`.
macro_rules! indexed_enum {
    ($(#[$meta:meta])* $vis:vis enum $name:ident { $($(#[$vmeta:meta])* $variant:ident),+ $(,)? }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        #[allow(clippy::enum_variant_names, reason = "the variants bear the names of the game")]
        $vis enum $name { $($(#[$vmeta])* $variant),+ }

        impl $crate::state::Indexed for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),+];

            fn index(self) -> usize {
                self as usize
            }
        }
    };
}

/// Declares a `bitflags` type that can be part of the state.
macro_rules! flags {
    ($(#[$meta:meta])* $vis:vis struct $name:ident: $bits:ty { $($body:tt)* }) => {
        bitflags::bitflags! {
            $(#[$meta])*
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
            #[derive(serde::Serialize, serde::Deserialize)]
            $vis struct $name: $bits { $($body)* }
        }

        impl $name {
            /// These flags where the condition holds, and otherwise none.
            #[allow(dead_code, reason = "not every set of flags is built from conditions")]
            pub(crate) fn only_if(self, condition: bool) -> Self {
                if condition { self } else { Self::empty() }
            }
        }
    };
}
