#include "survey.h"

static const float DEEPEST = 4;

/* How far a bridge goes on in a direction, counted as long if it ends at something blocked. */
static int span_cost(const Land *land, MusterTile tile, MusterTile step) {
    for (int length = 1; length < SURVEY_REACH; length++) {
        const MusterTerrain terrain = land_at(land, tile.x + step.x * length, tile.y + step.y * length);
        if (terrain != MUSTER_TERRAIN_BRIDGE) return muster_terrain_is_open(terrain) ? 0 : 2;
    }
    return 1;
}

static Plot read_plot(const Land *land, MusterTile tile) {
    Plot plot = {.is = (uint16_t)(1 << land_at(land, tile.x, tile.y))};
    if (plot.is == IS_ROCK && land_is_boulder(land, tile.x, tile.y)) plot.is = IS_BOULDER;
    if (plot.is == IS_BRIDGE) {
        plot.crossed_upward = span_cost(land, tile, (MusterTile){0, 1}) + span_cost(land, tile, (MusterTile){0, -1}) <
                              span_cost(land, tile, (MusterTile){1, 0}) + span_cost(land, tile, (MusterTile){-1, 0});
    }
    const SDL_FPoint at = {(float)tile.x, (float)tile.y};
    plot.tone =
        0.65F * land_noise((at.x + at.y * 0.4F) * 0.11F, at.y * 0.15F) + 0.35F * land_noise(at.x * 0.37F, at.y * 0.43F);
    plot.depth = plot.is & (IS_WATER | IS_BRIDGE | IS_ROCK) ? DEEPEST : 0;
    return plot;
}

static void deepen_from(Plot *plot, const Plot *other, float distance) {
    const bool alike = (plot->is == IS_ROCK) == (other->is == IS_ROCK);
    plot->depth = SDL_min(plot->depth, (alike ? other->depth : 0) + distance);
}

/* One sweep of a distance transform: forward for a direction of 1, backward for -1. */
static void sweep_depths(const Survey *survey, int direction) {
    const int width = survey->area.width;
    const int count = width * survey->area.height;
    for (int i = width + 1; i < count; i++) {
        Plot *plot = &survey->plots[direction > 0 ? i : count - 1 - i];
        if (plot->depth == 0) continue;
        deepen_from(plot, plot - direction, 1);
        deepen_from(plot, plot - direction * width, 1);
        deepen_from(plot, plot - direction * (width + 1), 1.4F);
        deepen_from(plot, plot - direction * (width - 1), 1.4F);
    }
}

static void gather_neighbours(const Survey *survey) {
    const int width = survey->area.width;
    for (int i = width + 1; i < width * (survey->area.height - 2) - 2; i++) {
        int near = 0;
        for (int down = -1; down <= 2; down++) {
            const Plot *row = &survey->plots[i + down * width];
            near |= row[-1].is | row[0].is | row[1].is | row[2].is;
        }
        survey->plots[i].near = (uint16_t)near;
    }
}

void survey_make(Survey *survey, const Land *land, MusterRect area) {
    area = (MusterRect){area.x - SURVEY_REACH, area.y - SURVEY_REACH, area.width + 2 * SURVEY_REACH,
                        area.height + 2 * SURVEY_REACH};
    *survey = (Survey){area, SDL_calloc((size_t)area.width * (size_t)area.height, sizeof(Plot))};
    if (!survey->plots) return;
    for (int32_t y = area.y; y < area.y + area.height; y++) {
        for (int32_t x = area.x; x < area.x + area.width; x++)
            *survey_plot(survey, x, y) = read_plot(land, (MusterTile){x, y});
    }
    sweep_depths(survey, 1);
    sweep_depths(survey, -1);
    gather_neighbours(survey);
}

void survey_free(Survey *survey) {
    SDL_free(survey->plots);
    survey->plots = NULL;
}
