/* Building sites. Tiles close at once, and stay open only to the units on them, until those have walked off. */
#ifndef MOVEMENT_SITES_H
#define MOVEMENT_SITES_H

#include "movement/outlook.h"

/* Whether everyone would have a way off if the area closed. Has no effect on the game. */
bool sites_allow(Movement *m, MusterRect area);
/* Call before the area closes on the map. Returns false if memory runs out. Harmless if it does not close after all. */
bool sites_prepare(Movement *m, MusterRect area);
/* Call after: starts those on the area walking, and moves the homes that were there. */
void sites_begin(Movement *m, MusterRect area);

/* Finds a unit's next step off the site, or ends its walk if it is off. */
void site_navigate(Movement *m, Slot slot);
void site_outlook(const Movement *m, const SingleUnit *unit, Outlook *outlook);
void site_leave(Movement *m, Slot slot);

#endif
