#include "formats/tiled/geometry.h"

#include <math.h>
#include <stdlib.h>

static const Vector SQUARE[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

static Vector transform_direction(Transform transform, Vector v) {
    return (Vector){v.x * transform.across.x + v.y * transform.down.x,
                    v.x * transform.across.y + v.y * transform.down.y};
}

Vector transform_point(Transform transform, Vector point) {
    const Vector v = transform_direction(transform, point);
    return (Vector){v.x + transform.origin.x, v.y + transform.origin.y};
}

Transform transform_then(Transform first, Transform second) {
    return (Transform){transform_direction(second, first.across), transform_direction(second, first.down),
                       transform_point(second, first.origin)};
}

Transform transform_inverse(Transform transform) {
    const Vector a = transform.across, d = transform.down;
    const double area = a.x * d.y - a.y * d.x;
    const Transform linear = {{d.y / area, -a.y / area}, {-d.x / area, a.x / area}, {0, 0}};
    return transform_then(shifting(-transform.origin.x, -transform.origin.y), linear);
}

Transform turning(double degrees, Vector pivot) {
    const double radians = fmod(degrees, 360) * M_PI / 180;
    const bool square = fmod(degrees, 90) == 0;
    const double c = square ? round(cos(radians)) : cos(radians), s = square ? round(sin(radians)) : sin(radians);
    return transform_then(shifting(-pivot.x, -pivot.y), (Transform){{c, s}, {-s, c}, pivot});
}

Shape shape_square(Transform transform) { return (Shape){SQUARE, 4, transform}; }

void shape_bounds(const Shape *shape, Vector *least, Vector *most) {
    const Shape outline = shape->count ? *shape : shape_square(shape->transform);
    *least = *most = transform_point(outline.transform, outline.points[0]);
    for (size_t i = 1; i < outline.count; i++) {
        const Vector point = transform_point(outline.transform, outline.points[i]);
        *least = (Vector){fmin(least->x, point.x), fmin(least->y, point.y)};
        *most = (Vector){fmax(most->x, point.x), fmax(most->y, point.y)};
    }
}

/* In the ellipse's own space it is a circle, and the line is still a line. */
static size_t ellipse_crossings(Transform transform, double y, double *xs) {
    const double middle = transform_point(transform, (Vector){0.5, 0.5}).x;
    const Transform inverse = transform_inverse(transform);
    const Vector on_line = transform_point(inverse, (Vector){middle, y}), along = inverse.across;
    const Vector from = {on_line.x - 0.5, on_line.y - 0.5};
    const double a = along.x * along.x + along.y * along.y, b = from.x * along.x + from.y * along.y;
    const double root = sqrt(b * b - a * (from.x * from.x + from.y * from.y - 0.25));
    xs[0] = middle + (-b - root) / a;
    xs[1] = middle + (-b + root) / a;
    return isfinite(xs[0]) && isfinite(xs[1]) ? 2 : 0;
}

static int compare_doubles(const void *left, const void *right) {
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

size_t shape_crossings(const Shape *shape, double y, double *xs) {
    if (!shape->count) return ellipse_crossings(shape->transform, y, xs);
    size_t count = 0;
    Vector from = transform_point(shape->transform, shape->points[shape->count - 1]);
    for (size_t i = 0; i < shape->count; i++) {
        const Vector to = transform_point(shape->transform, shape->points[i]);
        if ((from.y <= y) != (to.y <= y)) xs[count++] = from.x + (y - from.y) / (to.y - from.y) * (to.x - from.x);
        from = to;
    }
    qsort(xs, count, sizeof *xs, compare_doubles);
    return count;
}
