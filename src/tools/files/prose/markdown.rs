//! The text of Markdown, but for its code, addresses, labels, formulas and front matter.

use super::{Passages, html};
use pulldown_cmark::{Event, LinkType, Options, Parser, Tag, TagEnd};

const EXTENSIONS: Options = Options::ENABLE_TABLES
    .union(Options::ENABLE_FOOTNOTES)
    .union(Options::ENABLE_STRIKETHROUGH)
    .union(Options::ENABLE_TASKLISTS)
    .union(Options::ENABLE_HEADING_ATTRIBUTES)
    .union(Options::ENABLE_YAML_STYLE_METADATA_BLOCKS)
    .union(Options::ENABLE_PLUSES_DELIMITED_METADATA_BLOCKS)
    .union(Options::ENABLE_MATH)
    .union(Options::ENABLE_WIKILINKS);

/// Whether a link's text is its own, and not also its address or the label of one.
fn has_own_text(link: LinkType) -> bool {
    matches!(
        link,
        LinkType::Inline | LinkType::Reference | LinkType::WikiLink { has_pothole: true }
    )
}

pub(super) fn read(passages: &mut Passages) {
    // The parser does not take a carriage return alone for the end of a line.
    let source = if passages.source.contains('\n') {
        passages.source.into()
    } else {
        passages.source.replace('\r', "\n")
    };
    let (mut elements, mut skip_to) = (html::Elements::default(), 0);
    for (event, span) in Parser::new_ext(&source, EXTENSIONS).into_offset_iter() {
        match event {
            _ if span.end <= skip_to => {}
            Event::Start(Tag::CodeBlock(_) | Tag::MetadataBlock(_)) => {
                passages.end_passage();
                skip_to = span.end;
            }
            Event::Start(Tag::HtmlBlock) => {
                passages.end_passage();
                skip_to = span.end;
                elements.read(passages, span);
            }
            Event::Start(Tag::Link { link_type, .. } | Tag::Image { link_type, .. })
                if !has_own_text(link_type) =>
            {
                passages.push_stand_in(span.start);
                skip_to = span.end;
            }
            Event::InlineHtml(_) => elements.read(passages, span),
            Event::Text(_) if !elements.in_prose() => {}
            Event::Text(text) if source[span.clone()] == *text => {
                passages.push_escaped(span, |_| None)
            }
            Event::Text(text) => passages.push(&text, span),
            Event::Code(_) | Event::InlineMath(_) => passages.push_stand_in(span.start),
            Event::Start(Tag::Emphasis | Tag::Strong | Tag::Strikethrough | Tag::Link { .. })
            | Event::End(
                TagEnd::Emphasis | TagEnd::Strong | TagEnd::Strikethrough | TagEnd::Link,
            )
            | Event::FootnoteReference(_) => {}
            Event::SoftBreak => passages.push("\n", span),
            // A tag that is never closed, as in `List<var>`, hides no more than its paragraph.
            Event::End(
                TagEnd::Paragraph | TagEnd::Item | TagEnd::Heading(_) | TagEnd::TableCell,
            ) => {
                elements = html::Elements::default();
                passages.end_passage();
            }
            _ => passages.end_passage(),
        }
    }
}
