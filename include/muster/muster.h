/* Muster: deterministic group movement on a tile map. This header brings in the whole public API.
   The library has no global state, and never prints or exits. One object is used by one thread at a time. */
#ifndef MUSTER_MUSTER_H
#define MUSTER_MUSTER_H

#include <muster/art.h>
#include <muster/base.h>
#include <muster/command.h>
#include <muster/debug.h>
#include <muster/events.h>
#include <muster/formats.h>
#include <muster/map.h>
#include <muster/path.h>
#include <muster/saving.h>
#include <muster/unit.h>
#include <muster/world.h>

#endif
