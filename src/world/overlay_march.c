#include "world/sketch.h"

Overlay overlay_formation(void) { return (Overlay){{"formation", "Formation", NULL, 0}, NULL}; }
Overlay overlay_steering(void) { return (Overlay){{"steering", "Steering", NULL, 0}, NULL}; }
