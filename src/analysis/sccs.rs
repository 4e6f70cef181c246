//! Strongly connected components, by Tarjan's algorithm on an explicit stack.

/// Components are numbered so that no edge leads to a higher one.
#[derive(Clone, Debug)]
pub struct Sccs {
    /// The component of each node.
    pub component: Vec<u32>,
    pub count: usize,
}

/// The components of the graph on `0..nodes`.
pub fn sccs<I: Iterator<Item = usize>>(nodes: usize, successors: impl Fn(usize) -> I) -> Sccs {
    const NOT_YET: u32 = u32::MAX;
    let mut result = Sccs { component: vec![NOT_YET; nodes], count: 0 };
    // A node's place in `open` serves as its number in the search.
    let (mut open, mut lowest) = (Vec::new(), vec![NOT_YET; nodes]);
    let mut path = Vec::new();
    for root in 0..nodes {
        let mut entering = (lowest[root] == NOT_YET).then_some(root);
        loop {
            if let Some(node) = entering.take() {
                lowest[node] = open.len() as u32;
                path.push((node, open.len(), successors(node)));
                open.push(node);
            }
            let Some((node, place, rest)) = path.last_mut() else { break };
            let (node, place) = (*node, *place);
            match rest.next() {
                Some(next) if lowest[next] == NOT_YET => entering = Some(next),
                Some(next) if result.component[next] == NOT_YET => {
                    lowest[node] = lowest[node].min(lowest[next]);
                }
                Some(_) => {}
                None => {
                    path.pop();
                    if lowest[node] as usize == place {
                        open.drain(place..)
                            .for_each(|member| result.component[member] = result.count as u32);
                        result.count += 1;
                    } else if let Some((parent, ..)) = path.last() {
                        lowest[*parent] = lowest[*parent].min(lowest[node]);
                    }
                }
            }
        }
    }
    result
}
