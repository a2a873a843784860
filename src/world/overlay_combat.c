#include "world/sketch.h"

Overlay overlay_combat(void) { return (Overlay){{"combat", "Combat", NULL, 0}, NULL}; }
