#include "movement/knots.h"

bool knots_init(Movement *m) { return m; }
bool knots_adopt(Movement *m) { return m; }
bool knot_begin(Movement *m, Slot slot) { return m->units[slot].knot; }
void knot_step(Movement *m, Slot slot) { m->units[slot].knot = 0; }
void knots_advance(Movement *m) { (void)m; }
void knot_abandon(Movement *m, uint32_t knot) { (void)m, (void)knot; }
void knots_abandon_all(Movement *m) { (void)m; }
