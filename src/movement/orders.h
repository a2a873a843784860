/* What units can be told: orders, which make groups, and errands, which leave the order waiting. */
#ifndef MOVEMENT_ORDERS_H
#define MOVEMENT_ORDERS_H

#include "movement/state.h"

/* Orders living units, each listed once. With `order->loops` it is a patrol. Returns false, with nothing changed, if
   memory runs out. */
bool order_give(Movement *m, const GroupOrder *order, const Slot *slots, uint32_t count);
/* Replaces a unit's orders with that of a group that lists it. */
void order_join(Movement *m, Slot slot, GroupId group);
/* Ends a unit's orders. It stays on the tile that it owns. */
void order_stop(Movement *m, Slot slot, bool holds);
/* Takes away a unit's orders, errand and home. */
void orders_clear(Movement *m, Slot slot);

/* Goes on to a unit's next queued order. */
void order_advance(Movement *m, Slot slot);
/* Puts a standing unit to rest at the end of its order or errand, or short of it as blocked. */
void order_finish(Movement *m, Slot slot, bool is_blocked);
/* Moves a unit to a group with the same order. */
void order_transfer(Movement *m, Slot slot, GroupId group);

/* Sends a unit to a tile where it fits, on which it then rests. It needs no search while the line there is clear. */
void errand_go(Movement *m, Slot slot, Cell goal);
/* Has a unit stand on the tile that it owns. If `is_firm`, nobody moves it. */
void errand_stand(Movement *m, Slot slot, bool is_firm);
/* Sends a unit back to its order, or to its home. */
void errand_end(Movement *m, Slot slot);

#endif
