//! Structs whose fields a forest can ask for by name.

use crate::lm::Cost;

/// The name of each field with its own fields, of which a number has none.
pub(crate) struct Schema(pub &'static [(&'static str, Schema)]);

impl Schema {
    fn add_names(&self, path: &str, names: &mut Vec<String>) {
        if self.0.is_empty() {
            names.push(path.into());
        }
        for (field, schema) in self.0 {
            let dot = if path.is_empty() { "" } else { "." };
            schema.add_names(&[path, dot, field].concat(), names);
        }
    }
}

/// A number, or a struct of them.
pub(crate) trait Features {
    const SCHEMA: Schema;

    /// Appends the numbers, in the order of [`Self::names`].
    fn write(&self, values: &mut Vec<f32>);

    /// The path to each number, such as `shape.length`.
    fn names() -> Vec<String> {
        let mut names = Vec::new();
        Self::SCHEMA.add_names("", &mut names);
        names
    }
}

macro_rules! numbers {
    ($($number:ty: $convert:expr,)*) => {$(
        impl Features for $number {
            const SCHEMA: Schema = Schema(&[]);

            fn write(&self, values: &mut Vec<f32>) {
                values.push($convert(*self));
            }
        }
    )*};
}

numbers! {
    f32: std::convert::identity,
    bool: f32::from,
    usize: |count| count as f32,
    Cost: Cost::nats,
}

/// Declares structs of features. A field is a number or another such struct. Model files know it by
/// its own name, unless it is declared as `field as "stored_name": Type`.
macro_rules! features {
    ($($(#[$doc:meta])* struct $name:ident {
        $($(#[$about:meta])* $field:ident $(as $stored:literal)?: $type:ty,)*
    })*) => {$(
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, Default)]
        pub(crate) struct $name {
            $($(#[$about])* pub $field: $type,)*
        }

        impl $crate::learn::forest::Features for $name {
            const SCHEMA: $crate::learn::forest::Schema = $crate::learn::forest::Schema(&[
                $(([$($stored,)? stringify!($field)][0], <$type as $crate::learn::forest::Features>::SCHEMA),)*
            ]);

            fn write(&self, values: &mut Vec<f32>) {
                $($crate::learn::forest::Features::write(&self.$field, values);)*
            }
        }
    )*};
}
pub(crate) use features;

/// The same features of a text as it was typed and as it may have been meant. A forest is also
/// given each one's `change`, because trees cannot subtract.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Compared<F> {
    pub typed: F,
    pub meant: F,
}

impl<F: Features> Features for Compared<F> {
    const SCHEMA: Schema =
        Schema(&[("typed", F::SCHEMA), ("meant", F::SCHEMA), ("change", F::SCHEMA)]);

    fn write(&self, values: &mut Vec<f32>) {
        let typed = values.len();
        self.typed.write(values);
        let meant = values.len();
        self.meant.write(values);
        for offset in 0..meant - typed {
            values.push(values[meant + offset] - values[typed + offset]);
        }
    }
}
