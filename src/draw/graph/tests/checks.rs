//! What a reader needs of a figure, judged from its shapes alone.

use crate::automaton::{Alphabet, Automaton, Label, State};
use crate::draw::geometry::{Curve, Outline, Rectangle};
use crate::draw::graph::Picture;
use crate::draw::scene::{Item, Point, Scene, Segment, Shape, TEXT, Topic, point, text_width};
use crate::format::read_label;

pub type Ends = (usize, usize);
/// The first fault that was found.
pub type Verdict = Result<(), String>;

macro_rules! require {
    ($condition:expr, $($message:tt)*) => {
        let holds: bool = $condition;
        if !holds {
            return Err(format!($($message)*));
        }
    };
}

pub struct Words {
    pub text: String,
    pub area: Rectangle,
    least_size: f32,
}

struct Line {
    /// An entry has none.
    ends: Option<Ends>,
    samples: Vec<Point>,
    head: Vec<Point>,
}

pub struct Figure {
    frame: Rectangle,
    pub states: Vec<(usize, Outline, Words)>,
    lines: Vec<Line>,
    pub labels: Vec<(Ends, Words)>,
}

fn words(item: &Item) -> Words {
    let (mut lines, mut corners, mut least_size) = (Vec::new(), Vec::new(), f32::MAX);
    for shape in &item.shapes {
        let Shape::Text(text) = shape else { continue };
        let half = point(text_width(&text.text) / TEXT, 1.0) * (text.size / 2.0);
        corners.extend([item.at + text.at - half, item.at + text.at + half]);
        least_size = least_size.min(text.size);
        lines.push(text.text.as_str());
    }
    Words { text: lines.join(" "), area: Rectangle::holding(corners), least_size }
}

fn samples(item: &Item, shape: usize) -> Vec<Point> {
    let Shape::Path { segments, .. } = &item.shapes[shape] else { panic!("{}", item.key) };
    let mut samples: Vec<Point> = Vec::new();
    for segment in segments {
        let pen = samples.last().copied().unwrap_or_default();
        match *segment {
            Segment::Move(to) => samples.push(item.at + to),
            Segment::Line(to) => samples.extend(Curve::line(pen, item.at + to).samples(2.0)),
            Segment::Curve(first, second, to) => {
                let curve = Curve([pen, item.at + first, item.at + second, item.at + to]);
                samples.extend(curve.samples(2.0));
            }
            Segment::Close => {}
        }
    }
    samples
}

fn distance(from: Rectangle, to: &[Point]) -> f32 {
    to.iter().map(|&at| from.way_to(at).length()).fold(f32::MAX, f32::min)
}

impl Figure {
    pub fn of(scene: &Scene) -> Self {
        let most = point(scene.size.width, scene.size.height);
        let frame = Rectangle { least: Point::default(), most };
        let mut figure = Figure { frame, states: vec![], lines: vec![], labels: vec![] };
        for item in scene.items.iter().filter(|item| !item.key.starts_with("picture")) {
            let line = |ends| Line { ends, samples: samples(item, 0), head: samples(item, 1) };
            match (&item.topic, &item.shapes[0]) {
                (
                    &Some(Topic::State(state) | Topic::Output(state)),
                    &Shape::Box { corner, size, radius, .. },
                ) => {
                    let least = item.at + corner;
                    let bounds = Rectangle { least, most: least + point(size.width, size.height) };
                    let outline = Outline { core: bounds.grown(-radius), radius };
                    figure.states.push((state, outline, words(item)));
                }
                (&Some(Topic::Edge(from, to)), _) if item.key.starts_with("label") => {
                    figure.labels.push(((from, to), words(item)));
                }
                (&Some(Topic::Edge(from, to)), _) => figure.lines.push(line(Some((from, to)))),
                _ => figure.lines.push(line(None)),
            }
        }
        figure
    }

    /// Every state has its name inside it, and every edge runs from its source to a head at its
    /// target. Nothing is clipped, no text is under 12 px, and no text or state covers another, an
    /// arrowhead or a self-loop.
    pub fn is_legible(&self, automaton: &Automaton) -> Verdict {
        let inside = |area: Rectangle| self.frame.union(area) == self.frame;
        require!(self.states.len() == automaton.state_count(), "states are missing");
        for (number, outline, name) in &self.states {
            let (state, Rectangle { least, most }) = (State::new(*number), name.area);
            require!(name.text.starts_with(&*automaton.state_name(state)), "{number} has no name");
            require!(name.least_size >= 12.0, "the name of {number} is too small");
            let fits = outline.distance(least).max(outline.distance(most)) < 0.0;
            require!(fits && inside(outline.bounds()), "{number} or its name sticks out");
            for (other, beside, _) in &self.states[..*number] {
                let gap = outline.core.gap_to(beside.core) - outline.radius - beside.radius;
                require!(gap > 0.0, "{number} overlaps {other}");
            }
            for edge in automaton.edges_from(state) {
                let ends = (*number, edge.to.index());
                let line = self.lines.iter().find(|line| line.ends == Some(ends));
                let line = line.ok_or(format!("{ends:?} is missing"))?;
                let gaps = [
                    outline.distance(line.samples[0]),
                    self.states[ends.1].1.distance(line.head[0]),
                ];
                require!(gaps.iter().all(|gap| gap.abs() < 2.0), "{ends:?} misses a state");
            }
        }
        let entries = self.lines.iter().filter(|line| line.ends.is_none()).count();
        require!(entries == automaton.initial.len(), "an entry is missing");
        for Line { ends, samples, .. } in &self.lines {
            require!(samples.iter().all(|&at| self.frame.holds(at)), "{ends:?} is clipped");
            for (state, outline, _) in &self.states {
                let is_hit = samples.iter().any(|&at| outline.distance(at) < -1.0);
                require!(!is_hit, "{ends:?} runs through {state}");
            }
        }
        self.labels_are_legible()
    }

    pub fn labels_are_legible(&self) -> Verdict {
        for (at, (ends, Words { area, least_size, .. })) in self.labels.iter().enumerate() {
            require!(self.frame.union(*area) == self.frame, "label {ends:?} is clipped");
            require!(*least_size >= 12.0, "label {ends:?} is too small");
            for (other, words) in &self.labels[..at] {
                require!(area.gap_to(words.area) > 0.0, "labels {ends:?} and {other:?} overlap");
            }
            for (state, outline, _) in &self.states {
                require!(
                    area.gap_to(outline.core) > outline.radius,
                    "label {ends:?} is on {state}"
                );
            }
            for line in &self.lines {
                let is_loop = line.ends.is_some_and(|(from, to)| from == to);
                let covers = distance(*area, &line.head) == 0.0
                    || (is_loop && distance(*area, &line.samples) == 0.0);
                require!(!covers, "label {ends:?} hides the head or loop of {:?}", line.ends);
            }
        }
        Ok(())
    }

    /// No other edge touches a label or is as near as its own, from its rim or from its centre.
    pub fn labels_are_clear(&self) -> Verdict {
        for (ends, Words { area, .. }) in &self.labels {
            let own = self.lines.iter().find(|line| line.ends == Some(*ends)).unwrap();
            for from in [*area, Rectangle::holding([area.centre()])] {
                let to_own = distance(from, &own.samples);
                for other in self.lines.iter().filter(|line| line.ends != own.ends) {
                    let is_further = distance(from, &other.samples) > to_own;
                    require!(is_further, "label {ends:?} is as near to {:?}", other.ends);
                }
            }
        }
        Ok(())
    }

    /// Each of `edges` has a label that reads back, in `alphabet`, as its letters and marks.
    pub fn labels_are_whole(
        &self,
        automaton: &Automaton,
        alphabet: &Alphabet,
        edges: &[Ends],
    ) -> Verdict {
        for ends in edges {
            let label = self.labels.iter().find(|label| label.0 == *ends);
            let text = &label.ok_or(format!("{ends:?} has no label"))?.1.text;
            let edges = automaton.edges_from(State::new(ends.0)).iter();
            let mut unread: Vec<_> = edges.filter(|edge| edge.to.index() == ends.1).collect();
            for transition in text.split(';') {
                let (letters, marks) = transition.split_once('{').unwrap_or((transition, ""));
                let marks = marks.split([' ', '}']).filter_map(|set| set.parse().ok()).collect();
                let read = read_label(&letters.replace('Σ', "*"), alphabet);
                let alike = unread.extract_if(.., |edge| *automaton.marks(edge.marks) == marks);
                let union = Label::union(alike.map(|edge| automaton.label(edge.label)));
                require!(read == union, "label {ends:?} is wrong: {text}");
            }
            require!(unread.is_empty(), "label {ends:?} lacks a transition: {text}");
        }
        Ok(())
    }
}

/// The picture as one scene, without the copies of edges that set them off.
pub fn flattened(picture: &Picture) -> Scene {
    let over = picture.scene.items.iter().filter(|item| item.topic.is_some());
    Scene {
        size: picture.scene.size,
        items: picture.edges.items.iter().chain(over).cloned().collect(),
    }
}

pub fn edges_out_of(automaton: &Automaton, states: impl IntoIterator<Item = State>) -> Vec<Ends> {
    let edges = |from: State| {
        automaton.edges_from(from).iter().map(move |edge| (from.index(), edge.to.index()))
    };
    states.into_iter().flat_map(edges).collect()
}

/// All that the full view promises.
pub fn is_full_view(scene: &Scene, automaton: &Automaton) -> Verdict {
    let figure = Figure::of(scene);
    figure.is_legible(automaton)?;
    figure.labels_are_clear()?;
    figure.labels_are_whole(
        automaton,
        &automaton.alphabet,
        &edges_out_of(automaton, automaton.states()),
    )
}
