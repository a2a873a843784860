/* A track: the stations along a group's route, each with a heading and the lanes that there is room for. */
#ifndef MOVEMENT_MARCH_TRACK_H
#define MOVEMENT_MARCH_TRACK_H

#include "movement/march/route.h"

enum { LOOK_AHEAD = 3 /* stations */ };

/* Lays the track for the walk in the scratch cells and a body of the march's extent. It runs on beyond both ends.
   Returns the station at which the walk begins, or -1 if memory runs out. */
int32_t track_lay(Movement *m, March *march, const Field *field, Ground *ground, Approach approach);
/* Fits the lanes to the walls, between that station and the entry. */
void track_fit_lanes(March *march, Ground *ground, int32_t origin);
/* Whether what is left of the track from a station can still be marched, and is not much longer than need be. */
bool track_holds(const March *march, const Field *field, Ground *ground, int32_t from);

static inline const Station *station_at(const March *march, int32_t station) {
    return &march->track.items[clamp_i32(station, 0, (int32_t)march->track.count - 1)];
}

/* The square of the length of its forward vector. */
static inline int32_t station_square(const Station *station) {
    return station->ahead_x * station->ahead_x + station->ahead_y * station->ahead_y;
}

/* The tile that lies that far to the right of a station. It need not be on the map. Offsets are not turned but
   sheared, which keeps the lanes on tiles of their own at every heading. */
static inline Cell station_beside(const Station *station, int32_t across) {
    return cell_at(station->cell.x - divide_rounded(across * station->ahead_y, FINE),
                   station->cell.y + divide_rounded(across * station->ahead_x, FINE));
}

/* Where the lane of a file lies at a station. */
static inline int32_t station_lane(const March *march, const Station *station, int32_t file) {
    const int32_t wanted = march->extent.right - march->extent.left, room = station->right - station->left;
    const int32_t from_left = file - march->extent.left;
    return station->left +
           (room >= wanted ? from_left + (room - wanted) / 2 : divide_rounded(from_left * room, wanted));
}

#endif
