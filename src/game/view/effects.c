#include "effects.h"

#include <math.h>

static const float TURN = 6.2831853F;
static const float FLIGHT = 0.7F; /* the share of a shot's time in which the arrow flies */
static const double LONGEST_FRAME = 0.1;

/* In ticks; 0 for events that do not show. */
static const float DURATIONS[MUSTER_EVENT_TYPE_COUNT] = {
    [MUSTER_EVENT_DIED] = 120, [MUSTER_EVENT_REMOVED] = 12,   [MUSTER_EVENT_STRUCK] = 6,
    [MUSTER_EVENT_SHOT] = 13,  [MUSTER_EVENT_DELIVERED] = 24, [MUSTER_EVENT_BUILDING_FELL] = 36,
};

static void drop_finished(Effects *effects, double now) {
    size_t kept = 0;
    for (size_t i = 0; i < effects->count; i++) {
        const Effect *effect = &effects->items[i];
        if (now - effect->start < (double)DURATIONS[effect->type]) effects->items[kept++] = *effect;
    }
    effects->count = kept;
}

void effects_observe(Effects *effects, const MusterWorld *world) {
    const double now = muster_world_tick(world) - 1 + effects->rested;
    drop_finished(effects, now);
    size_t count = 0;
    const MusterEvent *events = muster_world_events(world, &count);
    const SDL_Rect seen = {effects->seen.x, effects->seen.y, effects->seen.width, effects->seen.height};
    for (size_t i = 0; i < count && effects->count < MOST_EFFECTS; i++) {
        const MusterEvent *event = &events[i];
        if (DURATIONS[event->type] == 0) continue;
        Effect effect = {event->type, world_point(event->at),  world_point(event->to), now,
                         event->team, SDL_max(event->size, 1), (uint8_t)event->load};
        if (event->type == MUSTER_EVENT_BUILDING_FELL) {
            const MusterRect area = event->area;
            effect.at = (SDL_FPoint){(float)area.x + (float)area.width / 2, (float)area.y + (float)area.height / 2};
            effect.size = (uint8_t)SDL_min(SDL_max(area.width, area.height), 5);
        }
        /* In a large battle, half of the room is kept for what is in view. */
        const SDL_Point tile = {(int)effect.at.x, (int)effect.at.y};
        if (effects->count < MOST_EFFECTS / 2 || SDL_PointInRect(&tile, &seen))
            effects->items[effects->count++] = effect;
    }
}

void effects_click(Effects *effects, Mark mark, SDL_FPoint world, double seconds) {
    effects->clicks[effects->click_count++ % MOST_CLICKS] =
        (Click){mark, world, seconds, seconds + (mark == MARK_LOOK_HERE ? 1.0 : 0.5)};
}

bool effects_are_playing(const Effects *effects, double seconds) {
    for (size_t i = 0; i < MOST_CLICKS; i++) {
        if (effects->clicks[i].end > SDL_min(seconds, effects->seconds)) return true;
    }
    return effects->resting && effects->count > 0;
}

static double clock_of(const Effects *effects, const ViewFrame *frame) {
    return muster_world_tick(frame->world) - 1 + (double)frame->blend + effects->rested;
}

/* How far an effect has got, from 0 to 1; negative if it does not show. */
static float progress_of(const Effect *effect, const Stage *stage, double now) {
    if (!stage_sees(stage, (MusterRect){(int32_t)effect->at.x - 8, (int32_t)effect->at.y - 8, 16, 16})) return -1;
    return (float)(now - effect->start) / DURATIONS[effect->type];
}

static MusterColor fading(float progress) { return color_faded(SPRITE_PLAIN, clamp_unit((1 - progress) * 2.5F)); }

void effects_draw_below(Effects *effects, const Stage *stage) {
    const ViewFrame *frame = stage->frame;
    if (effects->resting && effects->count > 0)
        effects->rested += SDL_clamp(frame->seconds - effects->seconds, 0, LONGEST_FRAME) * MUSTER_TICK_RATE;
    effects->seconds = frame->seconds;
    effects->resting = muster_world_at_rest(frame->world);
    effects->seen = stage->visible;
    const double now = clock_of(effects, frame);
    drop_finished(effects, now);
    for (const Effect *effect = effects->items; !stage->far && effect < effects->items + effects->count; effect++) {
        const float progress = effect->type == MUSTER_EVENT_DIED ? progress_of(effect, stage, now) : -1;
        if (progress < 0) continue;
        const SDL_FPoint feet = stage_feet(stage, stage_point(stage, effect->at), effect->size);
        sprites_add(stage->sprites, look_of(SUBJECT_REMAINS, effect->team, effect->size), feet, 1, fading(progress));
    }
}

static void draw_dust(const Stage *stage, const Effect *effect, float progress, int puffs) {
    if (progress >= 1) return;
    const SDL_FPoint middle = stage_point(stage, effect->at);
    const float span = stage->tile * (float)effect->size;
    const float radius = span * (0.12F + 0.3F * sqrtf(progress));
    for (int i = 0; i < puffs; i++) {
        const float angle = TURN * (float)i / (float)puffs + effect->at.x;
        const SDL_FPoint at = {middle.x + radius * cosf(angle),
                               middle.y + radius * sinf(angle) * 0.8F - span * 0.3F * progress};
        sprites_add(stage->sprites, look_of(SUBJECT_PUFF, 0, effect->size), at, 1 - progress * 0.6F, fading(progress));
    }
}

static void draw_spark(const Stage *stage, const Effect *effect, float progress) {
    const SDL_FPoint from = stage_point(stage, effect->at);
    const SDL_FPoint to = stage_point(stage, effect->to);
    const float share = stage->tile * 0.25F / fmaxf(hypotf(from.x - to.x, from.y - to.y), 1);
    const SDL_FPoint at = {to.x + (from.x - to.x) * share, to.y + (from.y - to.y) * share - stage->tile * 0.12F};
    sprites_add(stage->sprites, look_of(SUBJECT_SPARK, 0, 1), at, 0.5F + 0.4F * progress, fading(progress));
}

static void draw_arrow(const Stage *stage, const Effect *effect, float share) {
    SDL_FPoint from = stage_point(stage, effect->at);
    const SDL_FPoint to = stage_point(stage, effect->to);
    from.y -= stage->tile * 0.5F * (float)(effect->size - 1);
    const SDL_FPoint span = {to.x - from.x, to.y - from.y};
    const float arc = hypotf(span.x, span.y) * 0.6F;
    Look look = look_of(SUBJECT_ARROW, 0, 1);
    look.facing = (uint8_t)((int)(atan2f(span.y - arc * (1 - 2 * share), span.x) / TURN * 256 + 260) & 0xF8);
    const SDL_FPoint at = {from.x + span.x * share,
                           from.y + span.y * share - arc * share * (1 - share) - stage->tile * 0.15F};
    sprites_add(stage->sprites, look, at, 1, SPRITE_PLAIN);
}

static void draw_delivery(const Stage *stage, const Effect *effect, float progress) {
    SDL_FPoint at = stage_point(stage, effect->at);
    at.y -= stage->tile * (0.6F + 0.7F * progress);
    sprites_add(stage->sprites, look_of(effect->load == MUSTER_LOAD_WOOD ? SUBJECT_WOOD : SUBJECT_GOLD, 0, 1), at, 1,
                fading(progress));
}

static void draw_effect(const Stage *stage, const Effect *effect, float progress) {
    switch (effect->type) {
    case MUSTER_EVENT_DIED: draw_dust(stage, effect, progress * 8, 4); break;
    case MUSTER_EVENT_REMOVED: draw_dust(stage, effect, progress, 3); break;
    case MUSTER_EVENT_BUILDING_FELL: draw_dust(stage, effect, progress, 9); break;
    case MUSTER_EVENT_STRUCK: draw_spark(stage, effect, progress); break;
    case MUSTER_EVENT_DELIVERED: draw_delivery(stage, effect, progress); break;
    default:
        if (progress < FLIGHT)
            draw_arrow(stage, effect, progress / FLIGHT);
        else
            draw_spark(stage, effect, (progress - FLIGHT) / (1 - FLIGHT));
    }
}

/* Four arrowheads close in on the spot; for an attack they come aslant, so that colour is not the only sign. */
static void draw_click(const Stage *stage, const Click *click, float progress) {
    static const MusterColor COLORS[] = {[MARK_MOVE] = 0xFFFFFFFF,
                                         [MARK_ATTACK] = 0xFF5A4AFF,
                                         [MARK_WORK] = 0xFFD23EFF,
                                         [MARK_REFUSED] = 0xFFFFFFFF,
                                         [MARK_LOOK_HERE] = 0xFFD23EFF};
    const MusterColor color = COLORS[click->mark] & (fading(progress) | 0xFFFFFF00U);
    const SDL_FPoint middle = stage_point(stage, click->at);
    const int32_t size = stage_legible(stage);
    if (click->mark == MARK_REFUSED) {
        sprites_add(stage->sprites, look_of(SUBJECT_CROSS, 0, size), middle, 1, color);
        return;
    }
    const float left = (1 - progress) * (1 - progress);
    const float radius =
        stage->tile * (float)size * (click->mark == MARK_LOOK_HERE ? 0.8F + 2 * left : 0.25F + 0.7F * left);
    for (int turn = click->mark == MARK_ATTACK ? 32 : 0; turn < 256; turn += 64) {
        Look look = look_of(SUBJECT_CHEVRON, 0, size);
        look.facing = (uint8_t)turn;
        const float angle = TURN * (float)turn / 256;
        sprites_add(stage->sprites, look,
                    (SDL_FPoint){middle.x - radius * cosf(angle), middle.y - radius * sinf(angle)}, 1, color);
    }
}

void effects_draw_above(const Effects *effects, const Stage *stage) {
    const double now = clock_of(effects, stage->frame);
    for (const Effect *effect = effects->items; !stage->far && effect < effects->items + effects->count; effect++) {
        const float progress = progress_of(effect, stage, now);
        if (progress >= 0) draw_effect(stage, effect, progress);
    }
    const double seconds = stage->frame->seconds;
    for (const Click *click = effects->clicks; click < effects->clicks + MOST_CLICKS; click++) {
        if (seconds < click->end)
            draw_click(stage, click, clamp_unit((float)((seconds - click->start) / (click->end - click->start))));
    }
}
