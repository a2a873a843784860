/* Objects that become units and buildings, with a scenario's options as their properties. */
#include "formats/bounds.h"
#include "formats/command_reader.h"
#include "formats/tiled/reader.h"

#include <math.h>

static bool is_unit(const Object *object) { return span_is(span_of(object->class_name), "unit"); }

/* Plain "building" is a class in many a map made for another game, where it must block nothing. */
bool is_piece(const Object *object) {
    return is_unit(object) || span_is(span_of(object->class_name), "muster-building");
}

/* Notes in `given` which property holds each option. Only the object's own are expected to be options. */
static bool gather_properties(Tiled *tiled, const Node *holder, bool own, MusterCommand *command, const Node **given) {
    for (const Node *node = holder ? holder->children : NULL; node; node = node->next) {
        if (!spend_effort(tiled, node->place, 4)) return false;
        if (!node_is(node, "property")) continue;
        const Span name = span_trim(span_of(node_attribute(node, "name")));
        const Field *const option = syntax_option(command->type, name);
        bool sound = true;
        if (option)
            given[option - syntax_of(command->type)->options] = node;
        else if (span_is(name, "id"))
            sound = read_whole(node->place, property_value(node), "id", 1, INT32_MAX, &command->id);
        else if (own)
            sound =
                NOTICE(tiled->loader, node->place, "the property '%.*s' is not an option, and is ignored", SHOWN(name));
        if (!sound) return false;
    }
    return true;
}

/* The object's own properties override its template's, and those its tile's. */
static bool read_properties(Tiled *tiled, const Object *object, MusterCommand *command) {
    const Field *const options = syntax_of(command->type)->options;
    const Node *given[MOST_OPTIONS] = {0};
    if (!gather_properties(tiled, object->use.tile ? object->use.tile->node : NULL, false, command, given) ||
        !gather_properties(tiled, object->template_node, false, command, given) ||
        !gather_properties(tiled, object->node, true, command, given))
        return false;
    for (size_t i = 0; options[i].name; i++)
        if (given[i] && !command_read_field(NULL, given[i]->place, &options[i], property_value(given[i]), command))
            return false;
    return true;
}

static int32_t tile_of(double coordinate) { return (int32_t)fmin(fmax(floor(coordinate + 1e-7), -FARTHEST), FARTHEST); }

/* A point marks the unit's top-left tile, a shape its middle, and a picture stands on it. */
static MusterTile unit_tile(const Tiled *tiled, const Object *object, Transform view, int32_t size) {
    const MusterArt *const art = &tiled->art->public;
    const Transform to_tiles = transform_inverse(art_projection(art));
    Vector point = transform_point(view, object->position);
    double back = 0;
    Shape shape;
    if (object_shape(object, view, is_isometric(tiled), &shape)) {
        Vector least, most;
        shape_bounds(&shape, &least, &most);
        if (object->use.tileset) least.y = fmax(least.y, most.y - size * art->cell_height);
        point = (Vector){(least.x + most.x) / 2, (least.y + most.y) / 2};
        back = (size - 1) / 2.0;
    }
    point = transform_point(to_tiles, point);
    return (MusterTile){tile_of(point.x - back), tile_of(point.y - back)};
}

static bool building_area(const Tiled *tiled, const Object *object, Transform view, MusterRect *area) {
    Shape shape;
    if (object_shape(object, view, is_isometric(tiled), &shape)) {
        shape.transform = transform_then(shape.transform, transform_inverse(art_projection(&tiled->art->public)));
        Vector least, most;
        shape_bounds(&shape, &least, &most);
        *area = (MusterRect){.x = tile_of(least.x + 0.5), .y = tile_of(least.y + 0.5)};
        area->width = tile_of(most.x + 0.5) - area->x;
        area->height = tile_of(most.y + 0.5) - area->y;
    }
    return (area->width > 0 && area->height > 0) ||
           REFUSE(object->node->place, "a building must cover a tile at least");
}

bool piece_read(Tiled *tiled, const Object *object, Transform view) {
    Loader *const loader = tiled->loader;
    const Place place = object->node->place;
    if (loader->drafts.count >= MUSTER_MAX_UNITS)
        return REFUSE_LIMIT(place, "too many units: the limit is %d", MUSTER_MAX_UNITS);
    Draft draft = {muster_command_default(is_unit(object) ? MUSTER_COMMAND_SPAWN : MUSTER_COMMAND_BUILD), span_of(""),
                   -place.line};
    MusterCommand *const command = &draft.command;
    command->tick = -1;
    if (!node_whole(object->node, "id", 0, INT32_MAX, &command->id) || !read_properties(tiled, object, command))
        return false;
    if (is_unit(object))
        command->tile = unit_tile(tiled, object, view, command->unit.size);
    else if (!building_area(tiled, object, view, &command->area))
        return false;
    if (!is_unit(object)) command->id = 0;
    return LIST_PUSH(&loader->scratch, loader->drafts, draft);
}
