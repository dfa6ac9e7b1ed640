//! Sets the pieces of a split diagram side by side, and inside the faces of others.

use crate::diagram::{Diagram, Edge};
use crate::geometry::polyline;
use crate::geometry::region::Region;
use kurbo::{Affine, Point, Rect, Vec2};

/// The space between neighbouring pieces.
const GAP: f64 = 0.6;

/// Moves the paths of all edges into place, and returns the box round them.
pub fn arrange(diagram: &Diagram, paths: &mut [Vec<Point>]) -> Rect {
    let placements = diagram.faces().placements();
    let piece_of = |boundary: usize| diagram.piece_of(diagram.boundaries()[boundary][0].edge());
    let mut points = vec![Vec::new(); placements.len()];
    paths
        .iter()
        .enumerate()
        .for_each(|(edge, path)| points[diagram.piece_of(Edge(edge))].extend(path));
    let boxes: Vec<_> = points
        .iter()
        .map(|points| polyline::bounds(points))
        .collect();
    let mut motions = vec![Affine::IDENTITY; placements.len()];
    let mut whole = Rect::ZERO;
    // Faces that hold pieces, each after the face that its own piece lies in.
    let mut hosts = vec![None];
    let mut next = 0;
    while let Some(&host) = hosts.get(next) {
        next += 1;
        let guests: Vec<_> = (0..placements.len())
            .filter(|&piece| placements[piece].inside == host)
            .collect();
        let (offsets, rows) =
            in_rows(&guests.iter().map(|&piece| boxes[piece]).collect::<Vec<_>>());
        let into_host = host.map_or(Affine::IDENTITY, |boundary: usize| {
            let region = Region {
                rings: vec![polyline::ring_of(&diagram.boundaries()[boundary], paths)],
            };
            let (centre, room) = region.roomiest();
            let shrink = (1.5 * room / rows.size().to_vec2().length()).min(1.0);
            motions[piece_of(boundary)]
                * Affine::translate(-rows.center().to_vec2())
                    .then_scale(shrink)
                    .then_translate(centre.to_vec2())
        });
        if host.is_none() {
            whole = rows;
        }
        guests
            .iter()
            .zip(offsets)
            .for_each(|(&piece, offset)| motions[piece] = into_host * Affine::translate(offset));
        for inner in placements.iter().filter_map(|placement| placement.inside) {
            if guests.contains(&piece_of(inner)) && !hosts.contains(&Some(inner)) {
                hosts.push(Some(inner));
            }
        }
    }
    for (edge, path) in paths.iter_mut().enumerate() {
        let motion = motions[diagram.piece_of(Edge(edge))];
        path.iter_mut().for_each(|point| *point = motion * *point);
    }
    whole
}

/// Offsets that set boxes in centred rows, a little wider than tall, and the box round the result.
fn in_rows(boxes: &[Rect]) -> (Vec<Vec2>, Rect) {
    let area: f64 = boxes
        .iter()
        .map(|b| (b.width() + GAP) * (b.height() + GAP))
        .sum();
    let (mut offsets, mut whole) = (Vec::new(), Rect::new(0.0, 0.0, 0.0, -GAP));
    while offsets.len() < boxes.len() {
        let rest = &boxes[offsets.len()..];
        let (mut count, mut width) = (0, -GAP);
        while count < rest.len()
            && (count == 0 || width + rest[count].width() / 2.0 < 1.3 * area.sqrt())
        {
            width += GAP + rest[count].width();
            count += 1;
        }
        let height = rest[..count].iter().map(Rect::height).fold(0.0, f64::max);
        let mut left = -width / 2.0;
        for own in &rest[..count] {
            offsets.push(Vec2::new(
                left - own.x0,
                whole.y1 + GAP + height / 2.0 - own.center().y,
            ));
            left += own.width() + GAP;
        }
        whole = Rect::new(
            whole.x0.min(-width / 2.0),
            0.0,
            whole.x1.max(width / 2.0),
            whole.y1 + GAP + height,
        );
    }
    (offsets, whole)
}
