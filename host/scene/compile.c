#include "host/scene/compile.h"

#include <stdlib.h>

#include "host/base/error.h"

/* The rows of a picture, or its columns, sorted into kinds: those of one kind are equal. */
struct lines {
    unsigned count;
    size_t stride; /* from one line to the next, in pixels */
    uint64_t hash[LG_MAX_ACTIVE];
    uint32_t kind[LG_MAX_ACTIVE];

    unsigned kind_count;
    uint64_t kind_hash[LG_MAX_ACTIVE];
    size_t kind_offset[LG_MAX_ACTIVE]; /* of its first line, in pixels */
};

struct compiler {
    const uint32_t *pixels;
    uint32_t shown; /* the bits that reach the panel */
    struct lines rows, columns;
};

static uint64_t mix(uint64_t hash, uint32_t pixel)
{
    return ((hash << 23 | hash >> 41) ^ pixel) * 0x9e3779b97f4a7c15;
}

/* Two lines are equal if they agree where they cross one line of each kind that runs across. */
static bool same(const struct compiler *compiler, size_t a, size_t b, const struct lines *across)
{
    uint32_t differences = 0;
    for (unsigned i = 0; i < across->kind_count; i++) {
        const uint32_t *line = compiler->pixels + across->kind_offset[i];
        differences |= line[a] ^ line[b];
    }
    return !(differences & compiler->shown);
}

static void classify(const struct compiler *compiler, struct lines *lines,
                     const struct lines *across)
{
    lines->kind_count = 0;
    for (unsigned line = 0; line < lines->count; line++) {
        size_t offset = line * lines->stride;
        unsigned kind = 0;
        while (kind < lines->kind_count &&
               !(lines->kind_hash[kind] == lines->hash[line] &&
                 same(compiler, lines->kind_offset[kind], offset, across)))
            kind++;
        if (kind == lines->kind_count) {
            lines->kind_hash[kind] = lines->hash[line];
            lines->kind_offset[lines->kind_count++] = offset;
        }
        lines->kind[line] = kind;
    }
}

static void find_kinds(struct compiler *compiler)
{
    struct lines *rows = &compiler->rows, *columns = &compiler->columns;

    /* Until the columns are classified, each counts as a kind of its own. */
    for (unsigned x = 0; x < columns->count; x++)
        columns->kind_offset[columns->kind_count++] = x;
    for (unsigned y = 0; y < rows->count; y++) {
        const uint32_t *row = compiler->pixels + y * rows->stride;
        uint64_t hash = 0;
        for (unsigned x = 0; x < columns->count; x++)
            hash = mix(hash, row[x] & compiler->shown);
        rows->hash[y] = hash;
    }
    classify(compiler, rows, columns);

    for (unsigned kind = 0; kind < rows->kind_count; kind++) {
        const uint32_t *row = compiler->pixels + rows->kind_offset[kind];
        for (unsigned x = 0; x < columns->count; x++)
            columns->hash[x] = mix(columns->hash[x], row[x] & compiler->shown);
    }
    classify(compiler, columns, rows);
}

static void fill_tables(const struct compiler *compiler, unsigned depth, struct lg_plane *plane)
{
    const struct lines *rows = &compiler->rows, *columns = &compiler->columns;

    for (unsigned y = 0; y < rows->count; y++)
        plane->rows[y] = rows->kind[y] * columns->kind_count;
    for (unsigned x = 0; x < columns->count; x++)
        plane->columns[x] = columns->kind[x];

    uint32_t *cell = plane->cells;
    for (unsigned row = 0; row < rows->kind_count; row++)
        for (unsigned column = 0; column < columns->kind_count; column++)
            *cell++ = lg_pixel_at_depth(
                compiler->pixels[rows->kind_offset[row] + columns->kind_offset[column]], depth);
}

bool lg_plane_compile(struct lg_plane *plane, const struct lvdsgen_image *image, unsigned depth,
                      struct lvdsgen_error *error)
{
    struct compiler *compiler = lg_alloc(1, sizeof *compiler, error);
    if (!compiler)
        return false;
    compiler->pixels = image->pixels;
    compiler->shown = LG_WHITE & ~lg_grey(LG_CHANNEL_MAX >> depth);
    compiler->rows.count = image->height;
    compiler->rows.stride = image->width;
    compiler->columns.count = image->width;
    compiler->columns.stride = 1;
    find_kinds(compiler);

    size_t cell_count = (size_t)compiler->rows.kind_count * compiler->columns.kind_count;
    bool ok = lg_plane_alloc(plane, image->width, image->height, cell_count, error);
    if (ok)
        fill_tables(compiler, depth, plane);
    free(compiler);
    return ok;
}

struct lvdsgen_scene *lvdsgen_scene_from_image(const struct lvdsgen_panel *panel,
                                               const struct lvdsgen_image *image,
                                               struct lvdsgen_error *error)
{
    struct lvdsgen_scene *scene = lg_scene_new(panel, error);
    if (!scene)
        return NULL;
    if (image->width != scene->width || image->height != scene->height)
        lg_error_set(error, LVDSGEN_BAD_INPUT, "the picture is %u x %u and the panel is %u x %u",
                     image->width, image->height, scene->width, scene->height);
    else if (lg_plane_compile(&scene->planes[0], image, scene->depth, error))
        return scene;
    lvdsgen_scene_free(scene);
    return NULL;
}
