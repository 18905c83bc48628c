//! The target for keys.
//!
//! An input's first byte picks the layout, and the bits of its second set the other options. The rest
//! is typed, except that the control characters in [`act`] are a composition's other actions.

use super::fixtures::LANGUAGE;
use crate::convert::{Composition, ConvertOptions, Converter, Fuzzy, Layout};
use anyhow::{Context, Result};
use clap::ValueEnum;

fn options(layout: u8, flags: u8) -> ConvertOptions {
    let layouts = Layout::value_variants();
    let flag = |bit: u8| flags >> bit & 1 == 1;
    ConvertOptions::default()
        .layout(layouts[usize::from(layout.wrapping_sub(b'0')) % layouts.len()])
        .typos(flag(0))
        .learn(flag(1))
        .punctuation(flag(2))
        .fuzzy(Fuzzy::value_variants().iter().copied().filter(|_| flag(3)))
        .limit(if flag(4) { 5 } else { 2 })
        .predict(flag(5))
        .emoji(flag(6))
        .context(if flag(7) { "他说：“我是" } else { "" })
}

/// Converts `keys` at once, and checks that the segments of each result are in order and make up its text.
fn convert(converter: &mut Converter, keys: &str, options: &ConvertOptions) -> Result<()> {
    for conversion in converter.convert(keys, options)? {
        let (mut text, mut end) = (String::new(), 0);
        for segment in &conversion.segments {
            assert!(end <= segment.start && keys.get(segment.start..segment.end).is_some());
            text.push_str(&segment.text);
            end = segment.end;
        }
        assert_eq!(text, conversion.text);
    }
    let lattice = converter.lattice(keys, options)?;
    assert!(lattice.words.iter().all(|word| keys.get(word.start..word.end).is_some()));
    Ok(())
}

fn act(composition: &mut Composition, key: char) -> Result<()> {
    let (page, shown) = (composition.state().page, composition.state().candidates.len());
    let state = match key {
        '\x00'..='\x04' if (key as usize) < shown => {
            composition.choose(key as usize).expect("a candidate that is shown can be chosen")
        }
        '\x05' => composition.move_caret(-1),
        '\x06' => composition.move_caret(1),
        '\x07' => composition.move_caret(isize::MIN),
        '\x08' => composition.backspace(),
        '\x0B' => composition.delete(),
        '\x0C' => composition.set_page(page + 1),
        '\x0E' => composition.set_page(usize::MAX),
        '\x0F' => composition.undo(),
        '\x10' => composition.commit(),
        '\x11' => composition.commit_raw(),
        '\x12' => composition.clear(),
        '\x13' => composition.set_context("北京"),
        _ => composition.type_keys(key.encode_utf8(&mut [0; 4]))?,
    };
    assert!(state.input.is_char_boundary(state.caret), "{state:?}");
    assert!(state.preedit.is_char_boundary(state.preedit_caret), "{state:?}");
    Ok(())
}

/// Converts keys at once, types them one by one, and checks that what was learnt can be imported.
pub fn keys(input: &[u8]) -> Result<()> {
    let (&[layout, flags], keys) = input.split_first_chunk().context("the input is too short")?;
    let (options, keys) = (options(layout, flags), String::from_utf8_lossy(keys));
    let mut converter = Converter::new(&LANGUAGE);
    convert(&mut converter, &keys, &options)?;

    let mut composition = converter.compose(&options)?;
    composition.set_clock(|| 0);
    keys.chars().try_for_each(|key| act(&mut composition, key))?;
    composition.commit();
    let learnt = converter.export_dictionary();
    converter.import_dictionary(&learnt, true).expect("an exported dictionary can be imported");
    Ok(())
}
