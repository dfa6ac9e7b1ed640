//! A first planar picture for deeply nested diagrams: Tamassia's orthogonal drawing with the fewest bends. It has
//! none of the diagram's symmetry, but it never crowds: everything is at least one unit from everything else.

use super::mesh::{Mesh, Walk};
use crate::algebra::Partition;
use kurbo::Point;

/// A straight side of a face: its first vertex, and its heading in quarter turns to the left of east.
type Leg = (usize, i32);

/// Replaces the chains and points of `mesh` by an orthogonal embedding.
pub fn embed(mesh: &mut Mesh) {
    let bends = fewest_bends(mesh);
    let headings = headings(mesh, &bends);
    // The vertices along each chain: crossings and bends.
    let mut count = mesh.crossings.len();
    let mut corners = Vec::new();
    for (chain, bend) in mesh.chains.iter().zip(&bends) {
        let inner = count..count + bend.unsigned_abs() as usize;
        count = inner.end;
        corners.push(
            [chain[0]]
                .into_iter()
                .chain(inner)
                .chain([chain[chain.len() - 1]])
                .collect::<Vec<_>>(),
        );
    }
    let legs = |(chain, forwards): Walk| -> Vec<Leg> {
        let own: &Vec<usize> = &corners[chain];
        let heading = |k: usize| headings[chain] + k as i32 * bends[chain].signum();
        let leg = |k: usize| {
            if forwards {
                (own[k], heading(k))
            } else {
                (own[own.len() - 1 - k], heading(own.len() - 2 - k) + 2)
            }
        };
        (0..own.len() - 1).map(leg).collect()
    };

    // Element 2v is the x of vertex v, and 2v + 1 its height. A leg keeps one of them and changes the other.
    let mut same = Partition::new(2 * count);
    let mut steps = Vec::new();
    for face in &mesh.faces {
        let mut outline: Vec<_> = face.iter().flat_map(|&walk| legs(walk)).collect();
        for (k, &(from, heading)) in outline.iter().enumerate() {
            let (to, kept) = (
                outline[(k + 1) % outline.len()].0,
                (heading + 1).rem_euclid(2) as usize,
            );
            same.join(2 * from + kept, 2 * to + kept);
            steps.push((from, to, heading));
        }
        cut_into_rectangles(&mut outline, &mut steps);
    }
    let (class, classes) = same.labels();
    let ordered = |&(from, to, heading): &(usize, usize, i32)| {
        let [a, b] = [from, to].map(|vertex| class[2 * vertex + heading.rem_euclid(2) as usize]);
        if heading.rem_euclid(4) < 2 {
            (a, b)
        } else {
            (b, a)
        }
    };
    let pairs: Vec<_> = steps.iter().map(ordered).collect();
    // Halfway between everything pushed one way and everything pushed the other.
    let (low, high) = (
        depths(classes, &pairs, false),
        depths(classes, &pairs, true),
    );
    let level = |element: usize| (low[class[element]] - high[class[element]]) / 2.0;
    mesh.points = (0..count)
        .map(|vertex| Point::new(level(2 * vertex), -level(2 * vertex + 1)))
        .collect();
    mesh.chains = corners;
    mesh.subdivide(&|segments, length| {
        (length as usize).clamp(if segments == 1 { 3 } else { 2 }, 8)
    });
}

/// The net left turns of each chain: a least-cost flow of right angles from the faces that lack them.
fn fewest_bends(mesh: &Mesh) -> Vec<i32> {
    let mut beside = vec![[0; 2]; mesh.chains.len()];
    for (face, walks) in mesh.faces.iter().enumerate() {
        walks
            .iter()
            .for_each(|&(chain, forwards)| beside[chain][usize::from(forwards)] = face);
    }
    let lacking =
        |(face, walks): (usize, &Vec<Walk>)| if face == 0 { -4 } else { 4 } - walks.len() as i32;
    let mut supply: Vec<_> = mesh.faces.iter().enumerate().map(lacking).collect();
    let mut bends = vec![0; mesh.chains.len()];
    let turn = |forwards: bool| if forwards { 1 } else { -1 };
    while let Some(source) = supply.iter().position(|&spare| spare > 0) {
        let mut best = vec![(i32::MAX, (0, false)); supply.len()];
        best[source].0 = 0;
        let (mut queue, mut next) = (vec![source], 0);
        while let Some(&face) = queue.get(next) {
            next += 1;
            for &(chain, forwards) in &mesh.faces[face] {
                let cost = best[face].0
                    + if bends[chain] * turn(forwards) < 0 {
                        -1
                    } else {
                        1
                    };
                let other = beside[chain][usize::from(!forwards)];
                if cost < best[other].0 {
                    best[other] = (cost, (chain, forwards));
                    queue.push(other);
                }
            }
        }
        let mut face = (0..supply.len())
            .filter(|&face| supply[face] < 0)
            .min_by_key(|&face| best[face].0)
            .unwrap_or(source);
        supply[source] -= 1;
        supply[face] += 1;
        while face != source {
            let (chain, forwards) = best[face].1;
            bends[chain] += turn(forwards);
            face = beside[chain][usize::from(forwards)];
        }
    }
    bends
}

/// The heading with which each chain leaves its tail.
fn headings(mesh: &Mesh, bends: &[i32]) -> Vec<i32> {
    let mut found = vec![None; mesh.chains.len()];
    let mut pending = vec![(0, 0)];
    while let Some((chain, heading)) = pending.pop() {
        if found[chain].replace(heading).is_some() {
            continue;
        }
        let nodes = &mesh.chains[chain];
        for (crossing, forwards, outwards) in [
            (nodes[0], true, heading),
            (nodes[nodes.len() - 1], false, heading + bends[chain] + 2),
        ] {
            let slots = mesh.crossings[crossing];
            let own = slots
                .iter()
                .position(|&walk| walk == (chain, forwards))
                .unwrap_or(0) as i32;
            for (slot, (other, leaves)) in
                (0..).zip(slots).filter(|(_, walk)| found[walk.0].is_none())
            {
                pending.push((
                    other,
                    (outwards + slot - own - if leaves { 0 } else { bends[other] + 2 })
                        .rem_euclid(4),
                ));
            }
        }
    }
    found
        .into_iter()
        .map(|heading| heading.unwrap_or(0))
        .collect()
}

/// Wherever a right turn is followed by two left turns, prolongs the leg before them to cut off a rectangle, and
/// notes in `steps` that the leg it meets must reach beyond it.
fn cut_into_rectangles(outline: &mut Vec<Leg>, steps: &mut Vec<(usize, usize, i32)>) {
    let (mut at, mut unchanged) = (0, 0);
    while outline.len() > 4 && unchanged < outline.len() {
        let n = outline.len();
        let [a, b, c, d, e] = [0, 1, 2, 3, 4].map(|k| outline[(at + k) % n]);
        if [b.1 - a.1, c.1 - b.1, d.1 - c.1].map(|turn| turn.rem_euclid(4)) == [3, 1, 1] {
            steps.push((a.0, e.0, d.1));
            outline.rotate_left(at);
            outline.drain(1..3);
            (at, unchanged) = (n - 4, 0);
        } else {
            (at, unchanged) = ((at + 1) % n, unchanged + 1);
        }
    }
}

/// The longest chain of `pairs` that ends at each element, or that starts there if `backwards`.
fn depths(count: usize, pairs: &[(usize, usize)], backwards: bool) -> Vec<f64> {
    let (mut after, mut waiting) = (vec![Vec::new(); count], vec![0; count]);
    for (from, to) in pairs
        .iter()
        .map(|&(a, b)| if backwards { (b, a) } else { (a, b) })
    {
        after[from].push(to);
        waiting[to] += 1;
    }
    let mut depth = vec![0f64; count];
    let mut ready: Vec<_> = (0..count)
        .filter(|&element| waiting[element] == 0)
        .collect();
    while let Some(from) = ready.pop() {
        for &to in &after[from] {
            depth[to] = depth[to].max(depth[from] + 1.0);
            waiting[to] -= 1;
            ready.extend((waiting[to] == 0).then_some(to));
        }
    }
    depth
}
