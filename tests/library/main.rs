//! The library through its public interface. It is one program, so that it is linked once.

mod abbr;
mod allocation;
mod common;
mod compose;
mod convert;
mod correct;
mod formats;
mod released;
mod typing;
