//! Once its buffers have grown, conversion asks for no memory but that of the results that it gives away.

use crate::common::{HANS, HANT};
use allocation_counter::measure;
use hanlattice::{ConvertOptions, Converter, LanguageModel, Layout};

/// How often all the inputs are typed before any allocation is counted. Buffers swap roles from call
/// to call, so it takes several rounds for each of them to have held the longest text.
const WARMING_ROUNDS: usize = 8;
/// The bytes that the converter first allocates for a segment's text.
const SEGMENT_CAPACITY: usize = 12;

/// Whole syllables, initials, a slip, English, an address, tones, marks, an emoji's word and a user's word.
const PINYIN: [&str; 9] = [
    "mingtianxiawusandiankaihui",
    "zhgrmghg",
    "woxiagnqubeijing",
    "zhegebugyong iPhone chongxian",
    "fangwenwww.example.org",
    "ni3hao3,\"shi4jie4\"",
    "haha",
    "luxiaoqi",
    "rikuaile",
];

fn allocations_in_typing(model: &LanguageModel, options: &ConvertOptions, inputs: &[&str]) -> u64 {
    let mut converter = Converter::new(model);
    converter.add_word("鹿筱祺", "lu xiao qi").unwrap();
    let mut composition = converter.compose(options).unwrap();
    let mut type_all = || {
        for input in inputs {
            for key in input.split_inclusive(|_| true) {
                assert!(!composition.type_keys(key).unwrap().candidates.is_empty());
            }
            composition.set_page(1);
            composition.backspace();
            composition.clear();
        }
    };
    (0..WARMING_ROUNDS).for_each(|_| type_all());
    measure(type_all).count_total
}

#[test]
fn a_key_allocates_nothing() {
    let options = ConvertOptions::default;
    assert_eq!(allocations_in_typing(&HANS, &options(), &PINYIN), 0);
    assert_eq!(allocations_in_typing(&HANS, &options().context("祝你生"), &PINYIN), 0);
    for (layout, keys) in [
        (Layout::Zhuyin, "ji3ap7vu84j3g4"),
        (Layout::Hsu, "nefhwfjxl"),
        (Layout::Xiaohe, "nihcuijp"),
    ] {
        assert_eq!(
            allocations_in_typing(&HANT, &options().layout(layout), &[keys]),
            0,
            "{layout:?}"
        );
    }
}

#[test]
fn a_conversion_allocates_only_its_results() {
    let (mut converter, options) = (Converter::new(&HANS), ConvertOptions::default());
    for input in PINYIN.repeat(WARMING_ROUNDS) {
        converter.convert(input, &options).unwrap();
    }
    for input in PINYIN {
        let mut results = Vec::new();
        let counted = measure(|| results = converter.convert(input, &options).unwrap());
        // The list, and for each result its text, its list of segments, and their texts.
        let owned = 1 + results.iter().map(|result| 2 + result.segments.len()).sum::<usize>();
        // A segment that outgrows its first allocation is reallocated at most twice.
        let long = results
            .iter()
            .flat_map(|result| &result.segments)
            .filter(|segment| segment.text.len() > SEGMENT_CAPACITY);
        assert!(counted.count_total as usize <= owned + 2 * long.count(), "{input}: {counted:?}");
    }
}
