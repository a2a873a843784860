#include "formats/tiled/tiled.h"

bool tiled_read(Loader *loader, Source *source, TiledParts parts) {
    (void)parts;
    return REFUSE(((Place){source->path, 1, &loader->error}), "Tiled maps cannot be read yet");
}

bool muster_art_cell(const MusterArt *art, size_t layer, MusterTile cell, uint32_t milliseconds, MusterSprite *sprite) {
    (void)art, (void)layer, (void)cell, (void)milliseconds, (void)sprite;
    return false;
}
