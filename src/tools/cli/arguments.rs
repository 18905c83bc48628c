//! The subcommands, and what they all share.

use super::{check, eval, inspect, jobs, mine, train};
use crate::tools::files::Reader;
use anyhow::Result;
use clap::{CommandFactory, Parser, Subcommand};
use encoding_rs::Encoding;
use std::io::Write;
use std::process::ExitCode;

/// Chinese abbreviations, pinyin and zhuyin conversion, and spelling correction
#[derive(Parser)]
#[command(name = "hanlattice", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// The encoding of input files, where it cannot be detected: gb18030, big5, utf-16le, …
    #[arg(long, global = true, value_parser = encoding, help_heading = "Reading files")]
    encoding: Option<&'static Encoding>,
    /// The column separator of tables, where it cannot be detected: tab, comma or semicolon
    #[arg(long, global = true, value_parser = delimiter, help_heading = "Reading files")]
    delimiter: Option<u8>,
}

const EXAMPLES: &str = "Examples:
  hanlattice convert woaibeijing
  hanlattice correct --script hant 我己經知道了
  hanlattice abbreviate --top 3 北京大学
  hanlattice expand --json < abbreviations.txt";

#[derive(Subcommand)]
enum Command {
    /// Convert pinyin or zhuyin to characters
    Convert(jobs::Convert),
    /// Correct spelling
    Correct(jobs::Correct),
    /// Check the spelling of files and folders, as a linter does
    Check(check::Check),
    /// Suggest abbreviations for full forms
    Abbreviate(jobs::Abbreviate),
    /// Recover the full forms of abbreviations
    Expand(jobs::Abbreviate),
    /// Mark the abbreviations in text with their full forms
    Annotate(jobs::Abbreviate),
    /// List the abbreviations that text defines
    Definitions(jobs::Abbreviate),
    /// Split text into the words of a language model, a clause on each line, as KenLM reads it
    Segment(jobs::SegmentText),
    /// Train a model
    #[command(subcommand)]
    Train(train::Train),
    /// Mine abbreviations from raw text
    #[command(subcommand)]
    Mine(mine::Mine),
    /// Score a model on labelled files
    #[command(subcommand)]
    Eval(eval::Eval),
    /// Check model files and describe them
    Inspect(inspect::Inspect),
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

fn encoding(label: &str) -> Result<&'static Encoding, String> {
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("try utf-8, utf-16le, utf-16be, gb18030, big5 or windows-1252".into())
}

fn delimiter(name: &str) -> Result<u8, String> {
    match name {
        "tab" | "\\t" => Ok(b'\t'),
        "comma" => Ok(b','),
        "semicolon" => Ok(b';'),
        _ if name.len() == 1 => Ok(name.as_bytes()[0]),
        _ => Err("give tab, comma, semicolon or one ASCII character".into()),
    }
}

fn run(arguments: Arguments, out: &mut dyn Write) -> Result<ExitCode> {
    let reader = Reader { encoding: arguments.encoding, delimiter: arguments.delimiter };
    match arguments.command {
        Command::Convert(job) => job.run(reader, out)?,
        Command::Correct(job) => job.run(reader, out)?,
        Command::Check(job) => return job.run(reader, out),
        Command::Abbreviate(job) => job.suggest(reader, out)?,
        Command::Expand(job) => job.expand(reader, out)?,
        Command::Annotate(job) => job.annotate(reader, out)?,
        Command::Definitions(job) => job.definitions(reader, out)?,
        Command::Segment(job) => job.run(reader, out)?,
        Command::Train(train) => train.run(reader)?,
        Command::Mine(mine) => mine.run(reader, out)?,
        Command::Eval(eval) => eval.run(reader, out)?,
        Command::Inspect(inspect) => inspect.run(out)?,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "hanlattice", &mut script);
            out.write_all(&script)?;
        }
    }
    Ok(ExitCode::SUCCESS)
}

/// Runs the command on the process's arguments. It exits with 2 on any error.
pub fn main() -> ExitCode {
    let closed = |cause: &(dyn std::error::Error + 'static)| {
        cause.downcast_ref::<std::io::Error>().is_some_and(|error| {
            matches!(
                error.kind(),
                std::io::ErrorKind::BrokenPipe | std::io::ErrorKind::ConnectionReset
            )
        })
    };
    match run(Arguments::parse(), &mut std::io::stdout().lock()) {
        Ok(code) => code,
        Err(error) if error.chain().any(closed) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("hanlattice: {error:#}");
            ExitCode::from(2)
        }
    }
}
