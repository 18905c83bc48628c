//! What the header of a table calls its columns.

/// What a column holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Column {
    /// The number of the row.
    Ordinal,
    Word,
    Reading,
    Weight,
    /// The full form of an abbreviation.
    Full,
    /// An abbreviation.
    Short,
    /// Text with an error in it.
    Wrong,
    /// The text as it should be.
    Right,
    /// The keys that a conversion starts from.
    Input,
    /// A translation or an explanation.
    Gloss,
    /// A column that is not read, but whose name helps to show that a row is a header.
    Other,
}

/// The names that headers give to each kind, in lower case and without spaces.
const NAMES: [(Column, &str); 11] = [
    (Column::Ordinal, "# no no. id index number 序号 序號 编号 編號 项次 項次"),
    (
        Column::Word,
        "word words text term phrase character 词 詞 词语 詞語 词条 詞條 词汇 詞彙 词组 詞組 单词 單詞 短语 术语 術語 汉字 漢字",
    ),
    (Column::Reading, "reading pinyin zhuyin code syllables 拼音 注音 读音 讀音 编码 編碼"),
    (
        Column::Weight,
        "count frequency freq weight probability 词频 詞頻 次数 次數 频率 頻率 频次 頻次 权重 權重 概率 機率",
    ),
    (Column::Full, "full fullform fullname long longform expansion 全称 全稱 全名 完整形式"),
    (
        Column::Short,
        "short shortform abbr abbreviation acronym 简称 簡稱 缩写 縮寫 缩略语 縮略語 缩略词 縮略詞",
    ),
    (
        Column::Wrong,
        "wrong error typo incorrect misspelling 错误 錯誤 错 錯 误 誤 错词 錯詞 错字 錯字 错别字 錯別字 错误写法 錯誤寫法 错误词 錯誤詞 原文",
    ),
    (
        Column::Right,
        "right correct correction expected 正确 正確 对 對 正 正词 正詞 正字 正确写法 正確寫法 正确词 正確詞 改为 改為 更正",
    ),
    (Column::Input, "input 输入 輸入"),
    (Column::Gloss, "gloss english 英文 释义 釋義"),
    (
        Column::Other,
        "title content body sentence stem note notes comment confidence defined 标题 標題 正文 内容 內容 文本 备注 備註 说明 說明 词性 詞性",
    ),
];

impl Column {
    /// The kind that a header calls `name`, ignoring case, spaces, underscores and hyphens.
    pub fn named(name: &str) -> Option<Self> {
        let name: String =
            name.chars().filter(|c| !" _-".contains(*c)).map(|c| c.to_ascii_lowercase()).collect();
        NAMES
            .iter()
            .find(|(_, names)| names.split(' ').any(|known| known == name))
            .map(|(column, _)| *column)
    }

    /// The columns that `cells` name, if they are a header and not data.
    pub fn of_header(cells: &[String]) -> Option<Vec<Option<Self>>> {
        let columns: Vec<Option<Self>> = cells.iter().map(|cell| Self::named(cell)).collect();
        let named =
            || cells.iter().zip(&columns).filter_map(|(cell, column)| Some((cell, (*column)?)));
        // Most names are fine data too: 内容 in a word list, 正确 among corrections, ID as an
        // abbreviation. So it takes two names to make a header, or one where data would not have it.
        let is_enough_alone = |(cell, column): (&String, Self)| match column {
            Self::Ordinal => cells.len() > 1 && cell == &cells[0] && !cell.is_ascii(),
            Self::Full | Self::Short if !cell.is_ascii() => {
                cells.len() > 1 && cells.iter().all(|cell| !cell.is_ascii())
            }
            _ => cell.is_ascii() && cells.iter().all(|cell| cell.is_ascii()),
        };
        let has_number = cells.iter().any(|cell| cell.starts_with(|c: char| c.is_ascii_digit()));
        (!has_number && (named().count() > 1 || named().any(is_enough_alone))).then_some(columns)
    }
}
