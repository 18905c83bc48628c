//! Writes model files.

use super::progress;
use crate::store::{self, Stored};
use crate::tools::files::write_atomically;
use anyhow::Result;
use std::path::Path;

/// Writes a model file, and says so.
pub(crate) fn save(model: &impl Stored, path: &Path) -> Result<()> {
    let bytes = store::write(model);
    crate::limits::check("the model, in bytes,", bytes.len(), crate::limits::MODEL_BYTES)?;
    write_atomically(path, |out| Ok(out.write_all(&bytes)?))?;
    progress::note(format!("wrote {}, {} bytes", path.display(), bytes.len()));
    Ok(())
}
