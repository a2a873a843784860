/* Transforms of the plane, and the shapes that block cells. */
#ifndef FORMATS_TILED_GEOMETRY_H
#define FORMATS_TILED_GEOMETRY_H

#include <muster/base.h>

typedef struct Vector {
    double x, y;
} Vector;

/* Takes the point p to origin + p.x * across + p.y * down. */
typedef struct Transform {
    Vector across, down, origin;
} Transform;

static inline Transform shifting(double x, double y) { return (Transform){{1, 0}, {0, 1}, {x, y}}; }
static inline Transform scaling(double x, double y) { return (Transform){{x, 0}, {0, y}, {0, 0}}; }
/* Clockwise, and exact at right angles. */
Transform turning(double degrees, Vector pivot);
Transform transform_then(Transform first, Transform second);
/* Of a transform that flattens the plane, the inverse is not finite. */
Transform transform_inverse(Transform transform);
Vector transform_point(Transform transform, Vector point);

/* A polygon, or with no points the ellipse inside the unit square. */
typedef struct Shape {
    const Vector *points;
    size_t count;
    Transform transform;
} Shape;

Shape shape_square(Transform transform);
/* The least and greatest corner of a box around the shape. */
void shape_bounds(const Shape *shape, Vector *least, Vector *most);
/* Writes where the outline crosses the line at `y`, from left to right: at most 2 + `count` places. */
size_t shape_crossings(const Shape *shape, double y, double *xs);

#endif
