//! GOAL's XML format, for Büchi and generalized Büchi automata with labels on transitions.

use super::boolean::Operator;
use super::labels::Labels;
use super::scanner::{listed, shown};
use crate::automaton::{Acceptance, Alphabet, Automaton, Builder, Label, Letter, Marks, State};
use crate::error::{Error, Place, Result};
use crate::limits::{Limits, MAX_ACCEPTANCE_SETS};
use indexmap::IndexSet;
use roxmltree::{Document, Node};

pub fn read(text: &str, limits: &Limits, labels: &mut Labels) -> Result<Automaton> {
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
        let place = Place { line: error.pos().row as usize, column: error.pos().col as usize };
        Error::input(format!("the XML is malformed: {error}")).at(place)
    })?;
    read_structure(document.root_element(), limits, labels)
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

fn read_structure(root: Node, limits: &Limits, labels: &mut Labels) -> Result<Automaton> {
    refuse_other_structures(root)?;
    let alphabet = child(root, &["Alphabet"])?;
    let symbols = children(alphabet, &["Symbol", "Prop", "Proposition"]);
    let symbols: IndexSet<String> = symbols.map(content).collect();
    Alphabet::check_size(symbols.len())?;
    let kind = match attribute(alphabet, "type").as_str() {
        "classical" => Alphabet::Named,
        "propositional" => Alphabet::Propositions,
        _ => return Err(error(alphabet, "the alphabet's type must be Classical or Propositional")),
    };
    let mut builder = Builder::new(kind(symbols.iter().cloned().collect()), Acceptance::buchi());
    builder.name = children(root, &["Name"]).map(content).find(|name| !name.is_empty());

    let mut ids = IndexSet::new();
    for node in children(child(root, &["StateSet"])?, &["State"]) {
        let id = node
            .attribute("sid")
            .map(str::trim)
            .ok_or_else(|| error(node, "this state has no `sid`"))?;
        if !ids.insert(id) {
            return Err(error(node, format!("the state {} is defined twice", shown(id))));
        }
        limits.check_input_states(ids.len())?;
        builder.add_named_state(id);
    }
    let state = |node: Node| {
        let id = content(node);
        ids.get_index_of(id.as_str())
            .map(State::new)
            .ok_or_else(|| error(node, format!("there is no state {}", shown(&id))))
    };
    for node in children(child(root, &["InitialStateSet"])?, &["StateID"]) {
        builder.add_initial(state(node)?);
    }
    for transitions in children(root, &["TransitionSet"]) {
        if attribute(transitions, "complete") == "true" {
            return Err(error(
                transitions,
                "GFF with implied transitions (complete=\"true\") is not supported",
            ));
        }
        for node in children(transitions, &["Transition"]) {
            let ends = (state(child(node, &["From"])?)?, state(child(node, &["To"])?)?);
            let label =
                read_label(child(node, &["Label", "Read"])?, &builder.alphabet, &symbols, labels)?;
            labels.add_edge(&mut builder, ends, &label, &Marks::default())?;
        }
    }
    read_acceptance(child(root, &["Acc"])?, &mut builder, state)?;
    Ok(builder.finish())
}

fn refuse_other_structures(root: Node) -> Result<()> {
    let kind = attribute(root, "type");
    if !root.tag_name().name().eq_ignore_ascii_case("Structure") {
        Err(error(root, "this XML is not GOAL's GFF, whose root is <Structure>"))
    } else if kind.contains("alt") {
        Err(error(root, "alternating automata are not supported"))
    } else if !matches!(kind.as_str(), "fa" | "finitestateautomaton") {
        Err(error(root, format!("GFF structures of type {} are not supported", shown(&kind))))
    } else if attribute(root, "label-on") == "state" {
        Err(error(root, "GFF with labels on states is not supported"))
    } else {
        Ok(())
    }
}

/// A symbol, or literals such as `p ~q`.
fn read_label(
    node: Node,
    alphabet: &Alphabet,
    symbols: &IndexSet<String>,
    labels: &mut Labels,
) -> Result<Label> {
    let text = content(node);
    let position = |name: &str| {
        let message =
            || format!("{} is not in the alphabet, which has {}", shown(name), listed(symbols));
        symbols.get_index_of(name).ok_or_else(|| error(node, message()))
    };
    if text.is_empty() {
        return Err(error(node, "this label is empty, and ε-transitions are not supported"));
    }
    if alphabet.is_named() {
        return Ok(alphabet.label_of(&Letter::numbered(position(&text)?)));
    }
    text.split_whitespace().try_fold(Label::all(), |label, word| {
        let literal = match word.strip_prefix(['~', '!', '¬']) {
            Some(name) => Label::literal(position(name)?, false),
            None if word.eq_ignore_ascii_case("true") && !symbols.contains(word) => Label::all(),
            None if word.eq_ignore_ascii_case("false") && !symbols.contains(word) => Label::none(),
            None => Label::literal(position(word)?, true),
        };
        labels.join(Operator::And, [label, literal])
    })
}

fn read_acceptance(
    node: Node,
    builder: &mut Builder,
    state: impl Fn(Node) -> Result<State>,
) -> Result<()> {
    let kind = attribute(node, "type").replace('ü', "u").replace([' ', '-', '_'], "");
    let sets = match kind.as_str() {
        "buchi" => vec![node],
        "generalizedbuchi" => {
            let sets = only_children(node, "AccSet")?;
            if sets.len() > MAX_ACCEPTANCE_SETS {
                return Err(Error::limit(format!(
                    "there are more than {MAX_ACCEPTANCE_SETS} acceptance sets"
                )));
            }
            builder.acceptance = Acceptance::generalized_buchi(sets.len() as u32);
            sets
        }
        // Which of a pair's two sets GOAL takes for the request is unconfirmed, and a guess could
        // silently give another language.
        _ => {
            let name = shown(node.attribute("type").unwrap_or_default());
            let message = format!(
                "GFF with {name} acceptance is not supported, only Büchi and generalized Büchi; use HOA"
            );
            return Err(error(node, message));
        }
    };
    let mut marks = vec![Vec::new(); builder.state_count()];
    for (number, set) in (0..).zip(sets) {
        for member in only_children(set, "StateID")? {
            marks[state(member)?.index()].push(number);
        }
    }
    for (at, marks) in marks.into_iter().enumerate() {
        builder.mark_state(State::new(at), &marks.into_iter().collect());
    }
    Ok(())
}

/// GOAL's versions differ in the case of their tags.
fn children<'a, 'text>(
    node: Node<'a, 'text>,
    tags: &[&str],
) -> impl Iterator<Item = Node<'a, 'text>> {
    node.children().filter(move |child| {
        tags.iter().any(|tag| child.tag_name().name().eq_ignore_ascii_case(tag))
    })
}

fn child<'a, 'text>(node: Node<'a, 'text>, tags: &[&str]) -> Result<Node<'a, 'text>> {
    let mut found = children(node, tags);
    match (found.next(), found.next()) {
        (Some(only), None) => Ok(only),
        _ => Err(error(node, format!("this element needs exactly one <{}>", tags[0]))),
    }
}

/// The child elements, none of which may have another tag: to skip one would change the language.
fn only_children<'a, 'text>(node: Node<'a, 'text>, tag: &str) -> Result<Vec<Node<'a, 'text>>> {
    let check = |child: Node<'a, 'text>| match child.tag_name().name().eq_ignore_ascii_case(tag) {
        true => Ok(child),
        false => Err(error(child, format!("expected <{tag}>"))),
    };
    node.children().filter(Node::is_element).map(check).collect()
}

fn content(node: Node) -> String {
    let text: String =
        node.children().filter(Node::is_text).filter_map(|part| part.text()).collect();
    text.trim().into()
}

/// In lower case, and empty if missing.
fn attribute(node: Node, name: &str) -> String {
    let found = node.attributes().find(|attribute| attribute.name().eq_ignore_ascii_case(name));
    found.map(|attribute| attribute.value().trim().to_ascii_lowercase()).unwrap_or_default()
}

fn error(node: Node, message: impl Into<String>) -> Error {
    Error::input(message).at(Place::of(node.document().input_text(), node.range().start))
}
