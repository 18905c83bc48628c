//! The `hanlattice` command. It lives in the library so that the trainers can stay private.

fn main() -> std::process::ExitCode {
    hanlattice::cli::main()
}
