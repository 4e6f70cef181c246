//! Points as vectors, boxes with round corners, and Bézier curves.

use super::scene::{Point, Size, point, size};
use std::ops::{Add, Mul, Sub};

impl Add for Point {
    type Output = Point;
    fn add(self, other: Point) -> Point {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Point;
    fn sub(self, other: Point) -> Point {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f32> for Point {
    type Output = Point;
    fn mul(self, factor: f32) -> Point {
        point(self.x * factor, self.y * factor)
    }
}

impl Point {
    pub fn dot(self, other: Point) -> f32 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f32 {
        self.dot(self).sqrt()
    }

    /// The same direction at length 1. The zero vector points right.
    pub fn unit(self) -> Point {
        let length = self.length();
        if length > 1e-3 { self * (1.0 / length) } else { point(1.0, 0.0) }
    }

    /// A quarter turn to the left, as seen on the screen.
    pub fn left(self) -> Point {
        point(self.y, -self.x)
    }

    /// The unit vector that is this fraction of a turn clockwise from pointing left.
    pub fn around(turns: f32) -> Point {
        let (sine, cosine) = (turns * std::f32::consts::TAU).sin_cos();
        point(-cosine, -sine)
    }
}

/// An upright rectangle.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rectangle {
    pub least: Point,
    pub most: Point,
}

impl Rectangle {
    pub fn about(centre: Point, half: Point) -> Self {
        Rectangle { least: centre - half, most: centre + half }
    }

    /// The smallest rectangle that holds all of `points`.
    pub fn holding(points: impl IntoIterator<Item = Point>) -> Self {
        let dots = points.into_iter().map(|at| Rectangle { least: at, most: at });
        dots.reduce(Rectangle::union).unwrap_or_default()
    }

    pub fn union(self, other: Rectangle) -> Self {
        Rectangle {
            least: point(self.least.x.min(other.least.x), self.least.y.min(other.least.y)),
            most: point(self.most.x.max(other.most.x), self.most.y.max(other.most.y)),
        }
    }

    /// If they do not meet, its size is negative.
    pub fn intersection(self, other: Rectangle) -> Self {
        Rectangle {
            least: point(self.least.x.max(other.least.x), self.least.y.max(other.least.y)),
            most: point(self.most.x.min(other.most.x), self.most.y.min(other.most.y)),
        }
    }

    pub fn grown(self, by: f32) -> Self {
        Rectangle { least: self.least - point(by, by), most: self.most + point(by, by) }
    }

    pub fn centre(self) -> Point {
        (self.least + self.most) * 0.5
    }

    pub fn size(self) -> Size {
        size(self.most.x - self.least.x, self.most.y - self.least.y)
    }

    pub fn holds(self, at: Point) -> bool {
        self.way_to(at) == Point::default()
    }

    /// The distance between the nearest points of the two, which is zero if they overlap.
    pub fn gap_to(self, other: Rectangle) -> f32 {
        let (least, most) = (self.least - other.most, self.most - other.least);
        Rectangle { least, most }.way_to(Point::default()).length()
    }

    /// The way out from the rectangle to `at`, which is zero inside it.
    pub fn way_to(self, at: Point) -> Point {
        let nearest = |at: f32, least: f32, most: f32| at.min(most).max(least);
        let Rectangle { least, most } = self;
        at - point(nearest(at.x, least.x, most.x), nearest(at.y, least.y, most.y))
    }
}

/// A circle, a pill or a box with round corners: all that lies within `radius` of `core`.
#[derive(Clone, Copy, Debug)]
pub struct Outline {
    pub core: Rectangle,
    pub radius: f32,
}

impl Outline {
    pub fn centre(&self) -> Point {
        self.core.centre()
    }

    pub fn bounds(&self) -> Rectangle {
        self.core.grown(self.radius)
    }

    /// How far outside `at` lies. It is negative inside.
    pub fn distance(&self, at: Point) -> f32 {
        self.core.way_to(at).length() - self.radius
    }

    /// Where the ray from the centre through `at` leaves the outline.
    pub fn border_towards(&self, at: Point) -> Point {
        let (centre, direction) = (self.centre(), (at - self.centre()).unit());
        let mut inside = self.radius;
        let mut outside = inside + (self.core.most - centre).length();
        while outside - inside > 0.1 {
            let middle = (inside + outside) / 2.0;
            // Far from the centre, neighbouring floats are more than that apart.
            if middle <= inside || middle >= outside {
                break;
            }
            if self.distance(centre + direction * middle) < 0.0 {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        centre + direction * inside
    }
}

/// A cubic Bézier curve.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Curve(pub [Point; 4]);

impl Curve {
    pub fn quadratic(start: Point, control: Point, end: Point) -> Self {
        let towards_control = |from: Point| from + (control - from) * (2.0 / 3.0);
        Curve([start, towards_control(start), towards_control(end), end])
    }

    pub fn line(start: Point, end: Point) -> Self {
        Curve::quadratic(start, (start + end) * 0.5, end)
    }

    pub fn reversed(self) -> Self {
        let Curve([start, first, second, end]) = self;
        Curve([end, second, first, start])
    }

    pub fn at(&self, along: f32) -> Point {
        let ([start, first, second, end], rest) = (self.0, 1.0 - along);
        (start * rest + first * (3.0 * along)) * (rest * rest)
            + (second * (3.0 * rest) + end * along) * (along * along)
    }

    pub fn direction(&self, along: f32) -> Point {
        (self.at(along + 0.02) - self.at(along - 0.02)).unit()
    }

    /// An estimate, halfway between the chord and the control polygon.
    pub fn length(&self) -> f32 {
        let [start, first, second, end] = self.0;
        let sides = [first - start, second - first, end - second, end - start];
        sides.into_iter().map(Point::length).sum::<f32>() / 2.0
    }

    /// Points from end to end, about `spacing` apart.
    pub fn samples(self, spacing: f32) -> impl Iterator<Item = Point> {
        let count = ((self.length() / spacing) as usize).clamp(2, 1000);
        (0..=count).map(move |step| self.at(step as f32 / count as f32))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_border_of_a_very_wide_outline_is_found_as_nearly_as_floats_allow() {
        let core = Rectangle::about(Point::default(), point(1e8, 0.0));
        let border = Outline { core, radius: 16.0 }.border_towards(point(1.0, 0.0));
        assert!((1e8..=1e8 + 16.0).contains(&border.x), "{border:?}");
    }
}
