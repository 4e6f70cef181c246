//! What the readers of GFF and JFLAP need of XML.

use super::scanner::shown;
use crate::error::{Error, Place, Result};
use indexmap::IndexSet;
use roxmltree::Error::{UnclosedRootNode, UnexpectedEndOfStream};
use roxmltree::{Document, Node};

/// Parses `text`, and hands its root element to `read_root`.
pub fn read<T>(text: &str, read_root: impl FnOnce(Node) -> Result<T>) -> Result<T> {
    // XML allows nothing before its declaration, but pasted text often starts with a blank line.
    let mut text = text.to_string();
    if text.trim_start().starts_with("<?xml")
        && let Some(end) = text.find("?>")
    {
        let blanks: String =
            text[..end + 2].chars().map(|old| if old == '\n' { old } else { ' ' }).collect();
        text.replace_range(..end + 2, &blanks);
    }
    if !text.contains('"') {
        text = text.replace(['“', '”'], "\"");
    }
    check_shape(&text)?;
    let document = Document::parse(&text).map_err(|error| {
        // The parser gives these two no place.
        if matches!(error, UnexpectedEndOfStream | UnclosedRootNode) {
            let end = Place::of(&text, text.trim_end().len());
            return Error::input("the XML ends too early, so the file may be cut off").at(end);
        }
        let place = Place { line: error.pos().row as usize, column: error.pos().col as usize };
        Error::input(format!("the XML is malformed: {error}")).at(place)
    })?;
    read_root(document.root_element())
}

/// The XML parser recurses into elements, and compares each attribute with all the others.
fn check_shape(text: &str) -> Result<()> {
    const DEEPEST: usize = 64;
    const MOST_ATTRIBUTES: usize = 64;
    const UNPARSED: [(&str, &str); 3] = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")];
    let (mut rest, mut depth) = (text, 0usize);
    while let Some(start) = rest.find('<') {
        rest = &rest[start..];
        if let Some((opening, closing)) =
            UNPARSED.iter().find(|(opening, _)| rest.starts_with(opening))
        {
            rest = rest[opening.len()..].split_once(closing).map_or("", |(_, after)| after);
            continue;
        }
        let (mut quote, mut attributes) = (None, 0);
        let ends_tag = |next: char| {
            match quote {
                None if next == '"' || next == '\'' => {
                    (quote, attributes) = (Some(next), attributes + 1)
                }
                Some(open) if next == open => quote = None,
                _ => {}
            }
            quote.is_none() && next == '>'
        };
        let (tag, after) = rest.split_once(ends_tag).unwrap_or((rest, ""));
        if tag.starts_with("</") {
            depth = depth.saturating_sub(1);
        } else if !tag.ends_with('/') {
            depth += 1;
        }
        if depth > DEEPEST || attributes > MOST_ATTRIBUTES {
            let message = format!(
                "XML elements are nested more than {DEEPEST} deep, or have more than {MOST_ATTRIBUTES} attributes"
            );
            return Err(Error::limit(message).at(Place::of(text, text.len() - rest.len())));
        }
        rest = after;
    }
    Ok(())
}

/// GOAL's versions differ in the case of their tags.
pub fn children<'a, 'text>(
    node: Node<'a, 'text>,
    tags: &[&str],
) -> impl Iterator<Item = Node<'a, 'text>> {
    node.children().filter(move |child| {
        tags.iter().any(|tag| child.tag_name().name().eq_ignore_ascii_case(tag))
    })
}

pub fn child<'a, 'text>(node: Node<'a, 'text>, tags: &[&str]) -> Result<Node<'a, 'text>> {
    let mut found = children(node, tags);
    match (found.next(), found.next()) {
        (Some(only), None) => Ok(only),
        _ => Err(error(node, format!("this element needs exactly one <{}>", tags[0]))),
    }
}

/// The child elements, none of which may have another tag: to skip one would change the language.
pub fn only_children<'a, 'text>(node: Node<'a, 'text>, tag: &str) -> Result<Vec<Node<'a, 'text>>> {
    let check = |child: Node<'a, 'text>| match child.tag_name().name().eq_ignore_ascii_case(tag) {
        true => Ok(child),
        false => Err(error(child, format!("expected <{tag}>"))),
    };
    node.children().filter(Node::is_element).map(check).collect()
}

pub fn content(node: Node) -> String {
    let text: String =
        node.children().filter(Node::is_text).filter_map(|part| part.text()).collect();
    text.trim().into()
}

/// In lower case, and empty if missing.
pub fn attribute(node: Node, name: &str) -> String {
    let found = node.attributes().find(|attribute| attribute.name().eq_ignore_ascii_case(name));
    found.map(|attribute| attribute.value().trim().to_ascii_lowercase()).unwrap_or_default()
}

pub fn error(node: Node, message: impl Into<String>) -> Error {
    Error::input(message).at(place(node))
}

pub fn place(node: Node) -> Place {
    Place::of(node.document().input_text(), node.range().start)
}

/// The identifiers of the states, or of the transitions, in the file's order.
pub struct Ids<'a> {
    ids: IndexSet<&'a str>,
    what: &'static str,
}

impl<'a> Ids<'a> {
    /// Each of `nodes` is a `what`, and has its identifier in the attribute `key`.
    pub fn of(nodes: &[Node<'a, '_>], what: &'static str, key: &str) -> Result<Self> {
        let mut ids = IndexSet::new();
        for &node in nodes {
            let id = node.attribute(key).map(str::trim);
            let id = id.ok_or_else(|| error(node, format!("this {what} has no `{key}`")))?;
            if !ids.insert(id) {
                return Err(error(node, format!("the {what} {} is defined twice", shown(id))));
            }
        }
        Ok(Ids { ids, what })
    }

    pub fn names(&self) -> impl Iterator<Item = &'a str> {
        self.ids.iter().copied()
    }

    /// The position of the one that `node` names.
    pub fn find(&self, node: Node) -> Result<usize> {
        let id = content(node);
        let missing = || error(node, format!("there is no {} {}", self.what, shown(&id)));
        self.ids.get_index_of(id.as_str()).ok_or_else(missing)
    }
}
