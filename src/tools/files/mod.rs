//! Files as people save them, read like clean ones; and files written whole or not at all.

mod columns;
mod diff;
mod documents;
mod edit;
mod lines;
mod output;
mod project;
pub(crate) mod prose;
mod reader;
mod table;
mod walk;

pub(crate) use documents::Document;
pub(crate) use edit::{Replacement, TextFile};
pub(crate) use lines::{LONGEST_LINE, read_whole};
pub(crate) use output::{TableWriter, write_atomically, write_to};
pub(crate) use project::project_files;
pub(crate) use reader::{Reader, STDIN, name};
pub(crate) use table::Row;
pub(crate) use walk::walk;
