//! Serializing one field of a large value, and none of the rest.

use serde::Serialize;
use serde::ser::{self, Impossible};
use serde_json::{Error, Value};

/// The JSON form of the part of a value that a path of keys and indices leads to.
pub(crate) fn select<T: Serialize + ?Sized>(value: &T, path: &[String]) -> Option<Value> {
    let Some((key, rest)) = path.split_first() else { return serde_json::to_value(value).ok() };
    value
        .serialize(Selector {
            key,
            rest,
            index: key.parse().ok(),
            seen: 0,
            at_key: false,
            found: None,
        })
        .ok()
        .flatten()
}

struct Selector<'a> {
    key: &'a str,
    rest: &'a [String],
    index: Option<usize>,
    seen: usize,
    at_key: bool,
    found: Option<Value>,
}

type Found = Result<Option<Value>, Error>;

impl Selector<'_> {
    fn take_if<T: Serialize + ?Sized>(&mut self, wanted: bool, value: &T) -> Result<(), Error> {
        if wanted {
            self.found = select(value, self.rest);
        }
        Ok(())
    }

    fn next<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        self.seen += 1;
        self.take_if(self.index == Some(self.seen - 1), value)
    }
}

/// A value that has no parts.
macro_rules! leaves {
    ($($method:ident($($argument:ty),*))*) => { $(fn $method(self $(, _: $argument)*) -> Found { Ok(None) })* };
}

impl ser::Serializer for Selector<'_> {
    type Ok = Option<Value>;
    type Error = Error;
    type SerializeSeq = Self;
    type SerializeTuple = Self;
    type SerializeTupleStruct = Self;
    type SerializeTupleVariant = Impossible<Option<Value>, Error>;
    type SerializeMap = Self;
    type SerializeStruct = Self;
    type SerializeStructVariant = Impossible<Option<Value>, Error>;

    leaves! {
        serialize_bool(bool) serialize_i8(i8) serialize_i16(i16) serialize_i32(i32)
        serialize_i64(i64) serialize_u8(u8) serialize_u16(u16) serialize_u32(u32) serialize_u64(u64)
        serialize_f32(f32) serialize_f64(f64) serialize_char(char) serialize_str(&str)
        serialize_bytes(&[u8]) serialize_none() serialize_unit() serialize_unit_struct(&'static str)
        serialize_unit_variant(&'static str, u32, &'static str)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Found {
        value.serialize(self)
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &'static str, value: &T) -> Found {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        value: &T,
    ) -> Found {
        Ok((variant == self.key).then(|| select(value, self.rest)).flatten())
    }

    fn serialize_seq(self, _: Option<usize>) -> Result<Self, Error> {
        Ok(self)
    }

    fn serialize_tuple(self, _: usize) -> Result<Self, Error> {
        Ok(self)
    }

    fn serialize_tuple_struct(self, _: &'static str, _: usize) -> Result<Self, Error> {
        Ok(self)
    }

    fn serialize_map(self, _: Option<usize>) -> Result<Self, Error> {
        Ok(self)
    }

    fn serialize_struct(self, _: &'static str, _: usize) -> Result<Self, Error> {
        Ok(self)
    }

    fn serialize_tuple_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Self::SerializeTupleVariant, Error> {
        Err(ser::Error::custom(variant))
    }

    fn serialize_struct_variant(
        self,
        _: &'static str,
        _: u32,
        variant: &'static str,
        _: usize,
    ) -> Result<Self::SerializeStructVariant, Error> {
        Err(ser::Error::custom(variant))
    }
}

/// A value whose parts are numbered.
macro_rules! sequences {
    ($($kind:ident::$method:ident)*) => { $(
        impl ser::$kind for Selector<'_> {
            type Ok = Option<Value>;
            type Error = Error;

            fn $method<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
                self.next(value)
            }

            fn end(self) -> Found {
                Ok(self.found)
            }
        }
    )* };
}

sequences! {
    SerializeSeq::serialize_element
    SerializeTuple::serialize_element
    SerializeTupleStruct::serialize_field
}

impl ser::SerializeMap for Selector<'_> {
    type Ok = Option<Value>;
    type Error = Error;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<(), Error> {
        self.at_key = self.found.is_none()
            && serde_json::to_value(key)
                .is_ok_and(|key| key == self.key || self.index.is_some_and(|index| key == index));
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Error> {
        self.take_if(self.at_key, value)
    }

    fn end(self) -> Found {
        Ok(self.found)
    }
}

impl ser::SerializeStruct for Selector<'_> {
    type Ok = Option<Value>;
    type Error = Error;

    fn serialize_field<T: Serialize + ?Sized>(
        &mut self,
        key: &'static str,
        value: &T,
    ) -> Result<(), Error> {
        self.take_if(key == self.key, value)
    }

    fn end(self) -> Found {
        Ok(self.found)
    }
}
