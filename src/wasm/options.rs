//! A serde deserializer for the options that JavaScript passes, whose types it has already checked.
//! serde-wasm-bindgen has one too, but its error messages bring in the code that formats floats, which
//! would add 9 KB to the download.

use super::boundary::JsResult;
use crate::error::Error;
use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{
    self, DeserializeOwned, Deserializer, Expected, IntoDeserializer, Unexpected, Visitor,
};
use wasm_bindgen::prelude::*;

#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct BadOption(String);

impl de::Error for BadOption {
    fn custom<T: std::fmt::Display>(message: T) -> Self {
        Self(message.to_string())
    }

    fn invalid_type(_: Unexpected, expected: &dyn Expected) -> Self {
        Self(format!("expected {expected}"))
    }

    fn invalid_value(found: Unexpected, expected: &dyn Expected) -> Self {
        Self::invalid_type(found, expected)
    }
}

struct OptionValue(JsValue);

impl IntoDeserializer<'_, BadOption> for OptionValue {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

fn items(array: js_sys::Array) -> impl Iterator<Item = OptionValue> {
    (0..array.length()).map(move |index| OptionValue(array.get(index)))
}

impl OptionValue {
    fn text(&self) -> Result<String, BadOption> {
        self.0.as_string().ok_or_else(|| BadOption("expected a string".into()))
    }

    fn number(&self) -> Result<f64, BadOption> {
        self.0.as_f64().ok_or_else(|| BadOption("expected a number".into()))
    }
}

impl<'de> Deserializer<'de> for OptionValue {
    type Error = BadOption;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, BadOption> {
        visitor.visit_string(self.text()?)
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, BadOption> {
        visitor.visit_bool(self.0.is_truthy())
    }

    fn deserialize_u64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, BadOption> {
        // Serde asks for a `usize` this way. The first cast holds a larger number at its maximum.
        visitor.visit_u64((self.number()? as usize) as u64)
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, BadOption> {
        visitor.visit_f64(self.number()?)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, BadOption> {
        if self.0.is_undefined() || self.0.is_null() {
            visitor.visit_none()
        } else {
            visitor.visit_some(self)
        }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, BadOption> {
        visitor.visit_seq(SeqDeserializer::new(items(js_sys::Array::from(&self.0))))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, BadOption> {
        let object: &js_sys::Object = self.0.unchecked_ref();
        let entries =
            items(js_sys::Object::keys(object)).zip(items(js_sys::Object::values(object)));
        visitor.visit_map(MapDeserializer::new(entries))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, BadOption> {
        visitor.visit_enum(self.text()?.into_deserializer())
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, BadOption> {
        visitor.visit_unit()
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u32 f32 char str string bytes byte_buf unit unit_struct newtype_struct tuple
        tuple_struct map identifier
    }
}

pub(super) fn from_js<T: DeserializeOwned>(value: JsValue) -> JsResult<T> {
    let invalid =
        |error: BadOption| Error::InvalidArgument(["bad option: ", &error.0].concat()).into();
    T::deserialize(OptionValue(value)).map_err(invalid)
}
