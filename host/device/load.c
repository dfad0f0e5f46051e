/* Changing the picture without tearing: fill the hidden pages, then turn to them in blanking. */
#include "host/device/device.h"

struct loader {
    struct lvdsgen_device *device;
    const struct lvdsgen_scene *scene;
    size_t done, total; /* words, for the progress report */
    struct lvdsgen_error *error;
};

/* FNV-1a, a word at a time, with a fold so that high bits reach the low ones. */
static uint64_t mix(uint64_t hash, const uint32_t *words, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        hash = (hash ^ words[i]) * UINT64_C(0x100000001b3);
        hash ^= hash >> 32;
    }
    return (hash ^ count) * UINT64_C(0x100000001b3) | 1;
}

static uint64_t fingerprint(const struct lvdsgen_scene *scene, const struct lg_plane *plane)
{
    uint64_t hash = mix(UINT64_C(0xcbf29ce484222325), plane->rows, scene->height);
    return mix(mix(hash, plane->columns, scene->width), plane->cells, plane->cell_count);
}

static bool load_table(struct loader *loader, unsigned region, size_t index, const uint32_t *words,
                       size_t count)
{
    struct lvdsgen_device *device = loader->device;
    for (size_t at = 0, written; at < count; at += written) {
        if (!lg_link_write_some(&device->link, region, index + at, words + at, count - at, &written,
                                loader->error))
            return false;
        loader->done += written;
        if (device->progress && region != LG_REGION_LABEL)
            device->progress(device->context, loader->done, loader->total);
    }
    return true;
}

static bool load_plane(struct loader *loader, const struct lg_plane *plane, uint64_t print,
                       unsigned page)
{
    const uint32_t *registers = loader->device->registers;
    size_t index = (size_t)page << lg_get(registers, LG_CAPACITY_INDEX_BITS);
    size_t cell = (size_t)page << lg_get(registers, LG_CAPACITY_CELL_BITS);
    uint64_t *held = &loader->device->pages.planes[page];

    if (*held == print)
        return true;
    *held = 0;
    loader->done = 0;
    loader->total = (size_t)loader->scene->height + loader->scene->width + plane->cell_count;
    if (!load_table(loader, LG_REGION_ROWS, index, plane->rows, loader->scene->height) ||
        !load_table(loader, LG_REGION_COLUMNS, index, plane->columns, loader->scene->width) ||
        !load_table(loader, LG_REGION_CELLS, cell, plane->cells, plane->cell_count))
        return false;
    *held = print;
    return true;
}

/* COMMIT is the last register, so one request stages the settings and commits them. */
static bool commit(struct lvdsgen_device *device, const struct lg_plan *plan,
                   struct lvdsgen_error *error)
{
    return lg_link_write(&device->link, LG_SETTINGS_BASE, LG_REGISTER_COUNT - LG_SETTINGS_BASE,
                         plan->registers, error) &&
           lg_device_await_commit(device, error);
}

static bool show_black(struct lvdsgen_device *device, const struct lg_plan *plan,
                       struct lvdsgen_error *error)
{
    struct lg_plan black = *plan;
    lg_put(black.registers, LG_MASK_BITS, 0);
    return commit(device, &black, error);
}

static bool load_planes(struct loader *loader, struct lg_plan *plan)
{
    struct lvdsgen_device *device = loader->device;
    const struct lvdsgen_scene *scene = loader->scene;
    unsigned count = scene->alternate ? 2 : 1, live = lg_get(device->registers, LG_STATUS_PAGE);
    uint64_t prints[2] = {0};
    for (unsigned n = 0; n < count; n++)
        prints[n] = fingerprint(scene, &scene->planes[n]);

    unsigned page = device->pages.planes[live] == prints[0] ? live : !live;
    lg_put(plan->registers, LG_PLANE_PAGE, page);

    /* When either scene alternates there is no hidden page, and black is shown meanwhile. */
    bool alternating = lg_get(device->registers, LG_STATUS_ALTERNATING), overwrites = false;
    for (unsigned n = 0; n < count; n++)
        if (device->pages.planes[page ^ n] != prints[n] && (alternating || (page ^ n) == live))
            overwrites = true;
    if (overwrites && !show_black(device, plan, loader->error))
        return false;

    for (unsigned n = 0; n < count; n++)
        if (!load_plane(loader, &scene->planes[n], prints[n], page ^ n))
            return false;
    return true;
}

static bool load_label(struct loader *loader, struct lg_plan *plan)
{
    struct lvdsgen_device *device = loader->device;
    const struct lg_label *label = &loader->scene->label;
    size_t words = (size_t)label->height * (LG_LABEL_WIDTH / 32);
    uint64_t print = mix(0, label->bits, words);

    unsigned live = lg_get(device->registers, LG_STATUS_LABEL_PAGE);
    unsigned page = device->pages.labels[live] == print ? live : !live;
    lg_put(plan->registers, LG_LABEL_PAGE, page);
    if (device->pages.labels[page] == print)
        return true;

    device->pages.labels[page] = 0;
    if (!load_table(loader, LG_REGION_LABEL, (size_t)page * LG_LABEL_WORDS, label->bits, words))
        return false;
    device->pages.labels[page] = print;
    return true;
}

bool lg_device_load(struct lvdsgen_device *device, struct lg_plan *plan,
                    const struct lvdsgen_scene *scene, struct lvdsgen_error *error)
{
    struct loader loader = {.device = device, .scene = scene, .error = error};
    return lg_device_await_commit(device, error) &&
           (scene->source != LG_SOURCE_PLANE || load_planes(&loader, plan)) &&
           load_label(&loader, plan) && commit(device, plan, error);
}
