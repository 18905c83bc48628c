//! Opens models: those built into the command, and files.
//!
//! A build from the repository has every model built in. crates.io takes 10 MB, so its package has
//! only those that the default options use, and finds the others in a folder that the user names.

use crate::hanzi::Script;
use crate::limits;
use crate::lm::LanguageModel;
use crate::tools::files::read_whole;
use anyhow::{Context, Result};
use std::borrow::Cow;
use std::path::{Path, PathBuf};

/// Each shipped model's name, with its bytes if the build had them. `build.rs` writes the list.
static SHIPPED: &[(&str, Option<&[u8]>)] = include!(concat!(env!("OUT_DIR"), "/models.rs"));
/// The environment variable that names the folder of the models that this build lacks.
const FOLDER: &str = "HANLATTICE_MODELS";

type ModelBytes = Cow<'static, [u8]>;

fn open_file<T>(
    path: &Path,
    read: impl FnOnce(ModelBytes) -> crate::error::Result<T>,
) -> Result<T> {
    let bytes = || {
        let file = std::fs::File::open(path)?;
        limits::check(
            "the model, in bytes,",
            file.metadata()?.len().try_into()?,
            limits::MODEL_BYTES,
        )?;
        // A pipe has no length to check beforehand.
        read_whole(file, "the model", limits::MODEL_BYTES)
    };
    let bytes = bytes().with_context(|| format!("cannot read the model {}", path.display()))?;
    read(bytes.into()).with_context(|| path.display().to_string())
}

pub(super) fn is_built_in(name: &str) -> bool {
    SHIPPED.iter().any(|(known, _)| *known == name)
}

/// Opens the shipped model called `name`. If no shipped model has that name, opens the file at `path`,
/// or without a `path` takes `name` for one.
pub(super) fn open<T>(
    name: &str,
    path: Option<&Path>,
    read: impl FnOnce(ModelBytes) -> crate::error::Result<T>,
) -> Result<T> {
    match SHIPPED.iter().find(|(known, _)| *known == name) {
        Some((_, Some(bytes))) => Ok(read(Cow::Borrowed(bytes))?),
        Some((_, None)) => {
            let folder = std::env::var_os(FOLDER).with_context(|| {
                format!(
                    "{name} is too large for crates.io, so this build lacks it: install from git, or run \
                    `npm install hanlattice` and set {FOLDER} to node_modules/hanlattice/pkg/models"
                )
            })?;
            open_file(&Path::new(&folder).join(format!("{name}.bin")), read)
        }
        None => open_file(path.unwrap_or(Path::new(name)), read),
    }
}

/// Opens the file at `path` if there is one, or else the shipped model called `name`.
pub(super) fn file_or<T>(
    path: &Option<PathBuf>,
    name: &str,
    read: impl FnOnce(ModelBytes) -> crate::error::Result<T>,
) -> Result<T> {
    match path {
        Some(path) => open_file(path, read),
        None => open(name, None, read),
    }
}

pub(super) fn language(script: Script, size: &str) -> Result<LanguageModel> {
    open(&format!("lm-{}-{size}", script.code()), None, LanguageModel::from_bytes)
}
