/* What the view draws for a world, judged by its pixels. */
#include "game/view/data.h"
#include "game/view/palette.h"
#include "studio.h"

enum { COLUMNS = 24, ROWS = 16, TILE = 32 };

static int open_field(void **state) {
    static Studio studio;
    MusterMap *map = muster_map_create(&(MusterMapDef){.width = COLUMNS, .height = ROWS}, NULL);
    studio_open(&studio, map, NULL, COLUMNS * TILE, ROWS * TILE);
    muster_map_destroy(map);
    *state = &studio;
    return 0;
}

static int close_field(void **state) {
    studio_close(*state);
    return 0;
}

static MusterId spawn(Studio *studio, MusterTile tile, const char *kind, int32_t size, int32_t team) {
    MusterCommand command = muster_command_default(MUSTER_COMMAND_SPAWN);
    command.id = muster_world_next_id(studio->world);
    command.tile = tile;
    command.unit.size = size;
    command.unit.team = team;
    SDL_strlcpy(command.unit.kind, kind, sizeof command.unit.kind);
    studio_apply(studio, &command);
    return command.id;
}

static void order(Studio *studio, MusterCommandType type, MusterId id, MusterTile tile) {
    studio_apply(studio, &(MusterCommand){.type = type, .ids = &id, .id_count = 1, .tile = tile});
}

static void paint(Studio *studio, MusterRect area, MusterTerrain terrain) {
    studio_apply(studio, &(MusterCommand){.type = MUSTER_COMMAND_PAINT, .area = area, .terrain = terrain});
}

/* Where a new frame differs from `before`, which it replaces. */
static SDL_Rect change_since(Studio *studio, SDL_Surface **before) {
    SDL_Surface *after = studio_shoot(studio);
    const SDL_Rect box = difference(*before, after);
    SDL_FreeSurface(*before);
    *before = after;
    return box;
}

/* The box covers the area's middle, and keeps within a tile of the area, or two above it, where lances and roofs go. */
static void assert_around(SDL_Rect box, MusterRect area) {
    const SDL_Point middle = {area.x * TILE + area.width * TILE / 2, area.y * TILE + area.height * TILE / 2};
    const SDL_Rect limit = {(area.x - 1) * TILE, (area.y - 2) * TILE, (area.width + 2) * TILE,
                            (area.height + 3) * TILE};
    SDL_Rect both;
    SDL_UnionRect(&box, &limit, &both);
    assert_true(SDL_PointInRect(&middle, &box));
    assert_true(SDL_RectEquals(&both, &limit));
}

static int count_color(const SDL_Surface *picture, MusterColor color) {
    int count = 0;
    for (int i = 0; i < picture->w * picture->h; i++)
        count += color_distance(pixel_at(picture, i % picture->w, i / picture->w), color >> 8) < 3;
    return count;
}

static void each_kind_has_a_figure_of_its_own_on_its_tiles(void **state) {
    static const char *const KINDS[] = {"", "worker", "soldier", "archer", "rider", "cart", "tower"};
    Studio *studio = *state;
    SDL_Surface *empty = studio_shoot(studio);
    for (int32_t size = 1; size <= MUSTER_MAX_SIZE; size++) {
        SDL_Surface *pictures[SDL_arraysize(KINDS)];
        for (size_t kind = 0; kind < SDL_arraysize(KINDS); kind++) {
            const MusterId id = spawn(studio, (MusterTile){9, 7}, KINDS[kind], size, 2);
            pictures[kind] = studio_shoot(studio);
            assert_around(difference(empty, pictures[kind]), (MusterRect){9, 7, size, size});
            assert_true(count_color(pictures[kind], palette_team(2)) >= 20 * size * size);
            for (size_t other = 0; other < kind; other++)
                assert_true(difference(pictures[other], pictures[kind]).w > 0);
            order(studio, MUSTER_COMMAND_REMOVE, id, (MusterTile){0, 0});
        }
        for (size_t kind = 0; kind < SDL_arraysize(KINDS); kind++) SDL_FreeSurface(pictures[kind]);
    }
    SDL_FreeSurface(empty);
}

static void units_far_away_are_dots_of_their_team(void **state) {
    Studio *studio = *state;
    studio->camera.zoom = 4;
    SDL_FreeSurface(studio_shoot(studio));
    assert_int_equal(view_unit_at(studio->view, &studio->frame, (SDL_FPoint){1, 1}), 0);
    for (int32_t team = 1; team <= MUSTER_MAX_TEAMS; team++) {
        for (int32_t x = 0; x < 8; x++) spawn(studio, (MusterTile){x, team}, "", 1, team);
        SDL_Surface *picture = studio_shoot(studio);
        assert_in_range(count_color(picture, palette_team(team)), 2 * 9, 8 * 9);
        SDL_FreeSurface(picture);
    }
}

static void units_show_their_team_at_every_zoom(void **state) {
    Studio *studio = *state;
    for (int32_t team = 1; team <= MUSTER_MAX_TEAMS; team++)
        spawn(studio, (MusterTile){9 + (team - 1) % 4 * 2, 7 + team / 5 * 2}, "", 1, team);
    static const float ZOOMS[] = {16, 37, 90};
    for (size_t i = 0; i < SDL_arraysize(ZOOMS); i++) {
        studio->camera.zoom = ZOOMS[i];
        SDL_Surface *picture = studio_shoot(studio);
        for (int32_t team = 1; team <= MUSTER_MAX_TEAMS; team++)
            assert_true(count_color(picture, palette_team(team)) >= 4);
        SDL_FreeSurface(picture);
    }
}

static void a_unit_is_drawn_and_picked_between_two_ticks(void **state) {
    Studio *studio = *state;
    SDL_Surface *empty = studio_shoot(studio);
    const MusterId id = spawn(studio, (MusterTile){2, 5}, "", 1, 1);
    order(studio, MUSTER_COMMAND_MOVE, id, (MusterTile){20, 5});
    for (int tick = 0; tick < 20; tick++) studio_step(studio);
    SDL_Rect boxes[2];
    for (int blend = 0; blend < 2; blend++) {
        studio->frame.blend = (float)blend;
        SDL_Surface *picture = studio_shoot(studio);
        const SDL_Rect box = boxes[blend] = difference(empty, picture);
        SDL_FreeSurface(picture);
        const SDL_FPoint middle = {(float)box.x + (float)box.w / 2, (float)box.y + (float)box.h / 2};
        assert_int_equal(view_unit_at(studio->view, &studio->frame, middle), id);
        assert_int_equal(view_unit_at(studio->view, &studio->frame, (SDL_FPoint){middle.x + TILE, middle.y}), 0);
    }
    assert_in_range(boxes[1].x - boxes[0].x, 4, 5); /* 4 tiles a second */
    SDL_FreeSurface(empty);
}

static void a_selected_unit_shows_its_ring_and_goal(void **state) {
    Studio *studio = *state;
    const MusterId id = spawn(studio, (MusterTile){3, 3}, "", 1, 1);
    SDL_Surface *picture = studio_shoot(studio);
    studio->frame.selected = &id;
    studio->frame.selected_count = 1;
    assert_around(change_since(studio, &picture), (MusterRect){3, 3, 1, 1});
    order(studio, MUSTER_COMMAND_MOVE, id, (MusterTile){18, 12});
    assert_around(change_since(studio, &picture), (MusterRect){18, 12, 1, 1});
    SDL_FreeSurface(picture);
}

static void buildings_of_any_shape_fill_their_site(void **state) {
    static const MusterRect SITES[] = {{5, 5, 1, 1}, {5, 5, 2, 3}, {2, 4, 17, 1}, {3, 2, 13, 11}};
    Studio *studio = *state;
    SDL_Surface *picture = studio_shoot(studio);
    for (int type = 0; type < MUSTER_BUILDING_TYPE_COUNT; type++) {
        for (size_t i = 0; i < SDL_arraysize(SITES); i++) {
            studio_apply(studio, &(MusterCommand){.type = MUSTER_COMMAND_BUILD,
                                                  .area = SITES[i],
                                                  .building = {.type = (MusterBuildingType)type, .team = 2}});
            const SDL_Rect box = change_since(studio, &picture);
            assert_around(box, SITES[i]);
            assert_true(box.w >= SITES[i].width * TILE && box.h >= SITES[i].height * TILE);
            assert_true(count_color(picture, palette_team(2)) > 0);
            studio_apply(studio, &(MusterCommand){.type = MUSTER_COMMAND_DEMOLISH, .area = SITES[i]});
            assert_around(change_since(studio, &picture), SITES[i]);
        }
    }
    SDL_FreeSurface(picture);
}

static void changed_terrain_looks_as_if_freshly_opened(void **state) {
    Studio *studio = *state;
    uint32_t dice = 7;
    SDL_FreeSurface(studio_shoot(studio));
    for (int round = 0; round < 2 * MUSTER_TERRAIN_COUNT; round++) {
        dice = dice * 1664525 + 1013904223;
        const MusterRect area = {(int32_t)(dice >> 8) % 17, (int32_t)(dice >> 14) % 9, 1 + (int32_t)(dice >> 20) % 7,
                                 1 + (int32_t)(dice >> 26) % 7};
        paint(studio, area, (MusterTerrain)(round % MUSTER_TERRAIN_COUNT));
        if (round % 2) studio_step(studio);
        SDL_Surface *picture = studio_shoot(studio);
        assert_true(view_open(studio->view, studio->world, NULL, NULL));
        assert_int_equal(change_since(studio, &picture).w, 0);
        SDL_FreeSurface(picture);
    }
}

static void a_refresh_shows_an_earlier_world(void **state) {
    Studio *studio = *state;
    MusterWorld *earlier = muster_world_clone(studio->world, NULL);
    SDL_Surface *picture = studio_shoot(studio);
    paint(studio, (MusterRect){4, 4, 3, 2}, MUSTER_TERRAIN_WATER);
    SDL_Surface *flooded = studio_shoot(studio);
    assert_around(difference(picture, flooded), (MusterRect){4, 4, 3, 2});
    studio->frame.world = earlier;
    view_refresh(studio->view, earlier);
    assert_int_equal(change_since(studio, &picture).w, 0);
    muster_world_destroy(earlier);
    SDL_FreeSurface(flooded);
    SDL_FreeSurface(picture);
}

/* Draws as the game does, until the view is idle. */
static void play_out(Studio *studio) {
    int frames = 0;
    do {
        assert_true(frames++ < 1000);
        studio->frame.seconds += 0.05;
        SDL_FreeSurface(studio_shoot(studio));
    } while (view_is_busy(studio->view, studio->frame.seconds));
}

static void marks_and_effects_end_though_the_world_stands_still(void **state) {
    Studio *studio = *state;
    SDL_Surface *empty = studio_shoot(studio);
    for (int mark = MARK_MOVE; mark <= MARK_LOOK_HERE + 1; mark++) {
        if (mark <= MARK_LOOK_HERE) {
            view_mark(studio->view, (Mark)mark, (SDL_FPoint){8, 8}, studio->frame.seconds);
        } else {
            order(studio, MUSTER_COMMAND_REMOVE, spawn(studio, (MusterTile){8, 8}, "", 1, 1), (MusterTile){0, 0});
            studio_step(studio);
        }
        SDL_Surface *picture = studio_shoot(studio);
        assert_true(difference(empty, picture).w > 0);
        SDL_FreeSurface(picture);
        assert_true(view_is_busy(studio->view, studio->frame.seconds));
        play_out(studio);
        assert_int_equal(difference(empty, studio->screen).w, 0);
    }
    SDL_FreeSurface(empty);
}

static void hurried_frames_settle_on_the_final_picture(void **state) {
    Studio *studio = *state;
    paint(studio, (MusterRect){8, 3, 5, 4}, MUSTER_TERRAIN_ROCK);
    for (int32_t i = 0; i < 48; i++)
        spawn(studio, (MusterTile){6 + i % 12, 8 + i / 12}, i % 3 ? "rider" : "archer", 1, 1 + i % 8);
    view_set_patient(studio->view, false);
    for (int step = 0; step < 12; step++) {
        camera_zoom_at(&studio->camera, (SDL_FPoint){300, 250}, 1.11F);
        SDL_FreeSurface(studio_shoot(studio));
    }
    play_out(studio);
    SDL_Surface *settled = SDL_DuplicateSurface(studio->screen);
    view_set_patient(studio->view, true);
    assert_true(view_open(studio->view, studio->world, NULL, NULL));
    assert_int_equal(change_since(studio, &settled).w, 0);
    SDL_FreeSurface(settled);
}

static void hurt_and_holding_units_are_marked_above_their_heads(void **state) {
    Studio *studio = *state;
    MusterCommand command = muster_command_default(MUSTER_COMMAND_SPAWN);
    command.tile = (MusterTile){6, 6};
    command.id = spawn(studio, command.tile, "", 1, 1);
    SDL_Surface *picture = studio_shoot(studio);
    order(studio, MUSTER_COMMAND_REMOVE, command.id++, command.tile);
    command.unit.wounds = 40;
    studio_apply(studio, &command);
    for (int mark = 0; mark < 2; mark++) {
        const SDL_Rect box = change_since(studio, &picture);
        assert_true(SDL_HasIntersection(&box, &(SDL_Rect){6 * TILE, 5 * TILE, TILE, TILE}));
        order(studio, MUSTER_COMMAND_HOLD, command.id, command.tile);
    }
    SDL_FreeSurface(picture);
}

static void a_tiled_map_animates_and_shows_felled_trees(void **state) {
    (void)state;
    char path[DATA_PATH_SIZE];
    assert_true(data_path("maps/village.tmx", path, sizeof path));
    MusterScenario *scenario = muster_scenario_load(path, NULL, NULL);
    assert_non_null(scenario);
    Studio studio;
    studio_open(&studio, muster_scenario_map(scenario), scenario, 48 * TILE, 32 * TILE);
    SDL_Surface *picture = studio_shoot(&studio);
    const MusterRect tree = {0, 15, 1, 1};
    studio_apply(&studio, &(MusterCommand){.type = MUSTER_COMMAND_DEMOLISH, .area = tree});
    assert_around(change_since(&studio, &picture), tree);
    for (int tick = 0; tick < 30; tick++) studio_step(&studio);
    const SDL_Rect ripples = change_since(&studio, &picture);
    assert_true(ripples.w > 0 && ripples.x >= 25 * TILE);
    SDL_FreeSurface(picture);
    studio_close(&studio);
    muster_scenario_destroy(scenario);
}

static void the_minimap_follows_commands_while_paused(void **state) {
    Studio *studio = *state;
    const SDL_Rect box = {0, 0, COLUMNS * 4, ROWS * 4};
    view_draw_minimap(studio->view, &studio->frame, box);
    spawn(studio, (MusterTile){20, 3}, "", 1, 3);
    view_draw_minimap(studio->view, &studio->frame, box);
    SDL_RenderFlush(studio->renderer);
    assert_in_range(color_distance(pixel_at(studio->screen, 82, 14), palette_team(3) >> 8), 0, 2);
}

#define ON_A_FIELD(test) cmocka_unit_test_setup_teardown(test, open_field, close_field)

int main(void) {
    const struct CMUnitTest tests[] = {
        ON_A_FIELD(each_kind_has_a_figure_of_its_own_on_its_tiles),
        ON_A_FIELD(units_far_away_are_dots_of_their_team),
        ON_A_FIELD(units_show_their_team_at_every_zoom),
        ON_A_FIELD(a_unit_is_drawn_and_picked_between_two_ticks),
        ON_A_FIELD(a_selected_unit_shows_its_ring_and_goal),
        ON_A_FIELD(buildings_of_any_shape_fill_their_site),
        ON_A_FIELD(changed_terrain_looks_as_if_freshly_opened),
        ON_A_FIELD(a_refresh_shows_an_earlier_world),
        ON_A_FIELD(marks_and_effects_end_though_the_world_stands_still),
        ON_A_FIELD(hurried_frames_settle_on_the_final_picture),
        ON_A_FIELD(hurt_and_holding_units_are_marked_above_their_heads),
        cmocka_unit_test(a_tiled_map_animates_and_shows_felled_trees),
        ON_A_FIELD(the_minimap_follows_commands_while_paused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
