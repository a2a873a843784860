/* Reading objects and their templates, and where Tiled draws them. */
#include "formats/tiled/reader.h"

#include <math.h>

static const void *read_template(Tiled *tiled, const Node *root) {
    const Node *const node = node_child(root, "object");
    if (!node) place_report(root->place, MUSTER_ERROR_INVALID, "the template has no object");
    Object *const object = node ? forest_alloc(&tiled->forest, sizeof *object) : NULL;
    Palette palette;
    return object && palette_read(tiled, root, &palette) && object_read(tiled, node, palette, object) ? object : NULL;
}

static bool read_points(Tiled *tiled, const Node *polygon, Object *object) {
    const Span all = polygon->text.count ? (Span){polygon->text.items, polygon->text.count}
                                         : span_of(node_attribute(polygon, "points"));
    size_t count = 0;
    for (Span rest = all; span_take_word(&rest).length;) count++;
    Vector *const points = forest_alloc(&tiled->forest, count * sizeof *points);
    if (!points) return false;
    Span rest = all;
    for (Vector *point = points; point < points + count; point++) {
        const Span pair = span_take_word(&rest);
        Span y = pair;
        if (!parse_real(span_take_until(&y, ','), &point->x) || !parse_real(y, &point->y) ||
            fabs(point->x) > FARTHEST || fabs(point->y) > FARTHEST)
            return REFUSE(polygon->place, "'%.*s' is not a point of a polygon, as in 16,0.5", SHOWN(pair));
    }
    object->outline = count < 3 ? OUTLINE_NONE : OUTLINE_POLYGON;
    object->points = points;
    object->point_count = count;
    return true;
}

static bool read_outline(Tiled *tiled, const Node *node, Object *object) {
    if (node_child(node, "ellipse")) object->outline = OUTLINE_ELLIPSE;
    if (node_child(node, "point") || node_child(node, "polyline") || node_child(node, "text"))
        object->outline = OUTLINE_NONE;
    const Node *const polygon = node_child(node, "polygon");
    return !polygon || read_points(tiled, polygon, object);
}

static bool read_tile(const Node *node, Palette palette, Object *object) {
    const char *const text = node_attribute(node, "gid");
    int64_t cell = 0;
    if (text && (!parse_whole(span_of(text), &cell) || cell < 0 || cell > UINT32_MAX))
        return REFUSE(node->place, "the gid '%.40s' is not a tile's number", text);
    if (cell) object->use = palette_find(palette, (uint32_t)cell);
    if (!object->use.tileset) return true;
    const MusterRect source = tile_picture(object->use).source;
    if (object->size.x == 0) object->size.x = source.width;
    if (object->size.y == 0) object->size.y = source.height;
    if (!object->class_name && object->use.tile) object->class_name = object->use.tile->class_name;
    return true;
}

bool object_read(Tiled *tiled, const Node *node, Palette palette, Object *object) {
    *object = (Object){0};
    const char *const name = node_attribute(node, "template");
    if (name && *name) {
        const Object *const base = link_follow(tiled, node, name, "template", read_template);
        if (!base) return false;
        *object = *base;
        object->template_node = base->node;
        object->position = (Vector){0, 0};
    }
    object->node = node;
    if (node_class(node)) object->class_name = node_class(node);
    if (node_flag(node, "visible") != TRUTH_NEITHER) object->hidden = node_flag(node, "visible") == TRUTH_FALSE;
    return node_real(node, "x", &object->position.x) && node_real(node, "y", &object->position.y) &&
           node_real(node, "width", &object->size.x) && node_real(node, "height", &object->size.y) &&
           node_real(node, "rotation", &object->rotation) && read_outline(tiled, node, object) &&
           read_tile(node, palette, object);
}

/* A tile object stands upright even in an isometric view: only its anchor is projected. */
Transform object_picture(const Object *object, Transform view, bool isometric) {
    const Tileset *const set = object->use.tileset;
    const Vector anchor = set->has_anchor ? set->anchor : (Vector){isometric ? 0.5 : 0, 1};
    const Vector pivot = transform_point(view, object->position), size = object->size;
    const Transform placing = shifting(pivot.x - anchor.x * size.x, pivot.y + (1 - anchor.y) * size.y);
    return transform_then(transform_then(tile_in_box(object->use, size), placing), turning(object->rotation, pivot));
}

bool object_shape(const Object *object, Transform view, bool isometric, Shape *shape) {
    if (object->use.tileset) {
        const MusterRect source = tile_picture(object->use).source;
        *shape =
            shape_square(transform_then(scaling(source.width, source.height), object_picture(object, view, isometric)));
        return true;
    }
    const Transform placing = transform_then(transform_then(shifting(object->position.x, object->position.y), view),
                                             turning(object->rotation, transform_point(view, object->position)));
    const Transform stretched = transform_then(scaling(object->size.x, object->size.y), placing);
    if (object->outline == OUTLINE_POLYGON)
        *shape = (Shape){object->points, object->point_count, placing};
    else
        *shape = object->outline == OUTLINE_ELLIPSE ? (Shape){NULL, 0, stretched} : shape_square(stretched);
    if (object->outline == OUTLINE_POLYGON) return true;
    return object->outline != OUTLINE_NONE && object->size.x != 0 && object->size.y != 0;
}
