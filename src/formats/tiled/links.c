/* The files that a map names: tilesets, templates and images. */
#include "base/numbers.h"
#include "formats/paths.h"
#include "formats/tiled/reader.h"

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BUCKETS = 4096, LONGEST_CHAIN = 8, LARGEST_IMAGE = 1 << 20, PNG_HEADER = 24 };

/* A file is listed under each way that it was named, which saves asking the system, and under its real path. */
struct Link {
    const char *kind, *from, *name;
    Link *next, *file; /* `file` is the entry with the real path, and only that has the rest */
    const char *path;
    const void *content;
    bool begun;
};

static Link *entry(Tiled *tiled, const char *kind, const char *from, const char *name) {
    if (!tiled->links) tiled->links = heap_alloc(tiled->forest.heap, BUCKETS, sizeof(Link *));
    if (!tiled->links) return NULL;
    uint64_t hash = (uintptr_t)from;
    for (const char *c = name; *c; c++) hash = hash_mix(hash, (unsigned char)*c);
    Link **const bucket = &tiled->links[hash % BUCKETS];
    for (Link *link = *bucket; link; link = link->next)
        if (link->from == from && !strcmp(link->name, name) && !strcmp(link->kind, kind)) return link;
    const size_t size = strlen(name) + 1;
    Link *const link = forest_alloc(&tiled->forest, sizeof *link + size);
    if (link) *link = (Link){.kind = kind, .from = from, .name = memcpy(link + 1, name, size), .next = *bucket};
    return link ? *bucket = link : NULL;
}

static Link *find_file(Tiled *tiled, const Node *from, const char *name, const char *kind) {
    Link *const named = entry(tiled, kind, from->place.path, name);
    if (!named || named->file) return named ? named->file : NULL;
    if (++tiled->file_count > MAX_FILES) {
        place_report(from->place, MUSTER_ERROR_LIMIT, "the map names too many files: the limit is %d", MAX_FILES);
        return NULL;
    }
    Path path;
    char real[PATH_MAX];
    const bool found = path_resolve(from->place.path, span_of(name), &path) && realpath(path.text, real);
    Link *const file = named->file = entry(tiled, kind, NULL, found ? real : path.text);
    if (file && !file->path) file->path = loader_depend(tiled->loader, path.text);
    return file && file->path ? file : NULL;
}

const void *link_follow(Tiled *tiled, const Node *from, const char *name, const char *kind, LinkReader read) {
    Link *const file = find_file(tiled, from, name, kind);
    if (!file || file->content) return file ? file->content : NULL;
    if (file->begun || tiled->file_depth == LONGEST_CHAIN) {
        place_report(from->place, MUSTER_ERROR_LIMIT, "the %s %s is in a cycle, or in a chain of more than %d files",
                     kind, file->path, LONGEST_CHAIN);
        return NULL;
    }
    file->begun = true;
    Source source;
    if (!source_read(tiled->forest.heap, file->path, from->place, &tiled->loader->byte_budget, &source)) return NULL;
    const Node *const root = document_read(&tiled->forest, &source, kind);
    tiled->file_depth++;
    file->content = root ? read(tiled, root) : NULL;
    tiled->file_depth--;
    return file->content;
}

/* Tiled goes by the image itself, since the size that a file states may be stale or absent. */
static void take_png_size(const uint8_t *bytes, size_t size, MusterRect *source) {
    if (size < PNG_HEADER || memcmp(bytes, "\x89PNG", 4) != 0 || bytes[16] || bytes[17] || bytes[20] || bytes[21])
        return;
    source->width = bytes[18] << 8 | bytes[19];
    source->height = bytes[22] << 8 | bytes[23];
}

static bool look_at_image(const char *path, MusterRect *source) {
    struct stat status;
    const int file = !stat(path, &status) && S_ISREG(status.st_mode) ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (file < 0) return false;
    uint8_t header[PNG_HEADER];
    const ssize_t got = read(file, header, sizeof header);
    close(file);
    if (got > 0) take_png_size(header, (size_t)got, source);
    return got > 0;
}

static bool add_image(Tiled *tiled, const Node *node, MusterImage image, Picture *picture) {
    image.has_color_key = node_color(node, "trans", &image.color_key);
    image.color_key >>= 8;
    picture->exists = true;
    picture->image = tiled->images.count;
    return LIST_PUSH(tiled->lasting, tiled->images, image);
}

static bool read_embedded(Tiled *tiled, const Node *node, Node *data, Picture *picture) {
    Span bytes;
    if (!unpack_base64(data, &bytes)) return false;
    const MusterImage image = {.data = (const uint8_t *)loader_keep(tiled->loader, bytes), .size = bytes.length};
    if (!image.data) return false;
    take_png_size(image.data, image.size, &picture->source);
    return add_image(tiled, node, image, picture);
}

bool link_image(Tiled *tiled, const Node *image, Picture *picture) {
    *picture = (Picture){0};
    if (!node_whole(image, "width", 0, LARGEST_IMAGE, &picture->source.width) ||
        !node_whole(image, "height", 0, LARGEST_IMAGE, &picture->source.height))
        return false;
    const char *const name = node_attribute(image, "source");
    Node *const data = node_child(image, "data");
    if (!name || !*name) return !data || read_embedded(tiled, image, data, picture);
    Link *const file = find_file(tiled, image, name, node_attribute(image, "trans") ? "keyed image" : "image");
    if (!file) return false;
    if (file->content) {
        *picture = *(const Picture *)file->content;
        return true;
    }
    const bool found = look_at_image(file->path, &picture->source);
    Picture *const kept = forest_alloc(&tiled->forest, sizeof *kept);
    if (!kept || !add_image(tiled, image, (MusterImage){.path = found ? file->path : NULL}, picture)) return false;
    *kept = *picture;
    file->content = kept;
    return found || NOTICE(tiled->loader, image->place,
                           "warning: the image %s is missing, so its tiles are drawn plain", file->path);
}
