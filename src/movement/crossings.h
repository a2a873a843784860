/* Where the swaths of armies cross or run against each other, one holds the ground and the others wait. */
#ifndef MOVEMENT_CROSSINGS_H
#define MOVEMENT_CROSSINGS_H

#include "movement/state.h"

/* Settles which stages an army holds. Its members must have been counted. */
void crossings_review(const Movement *m, Army *army);

#endif
