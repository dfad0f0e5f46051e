/*
 * Ward's clustering, on each axis: of all neighbouring groups of lines, merge the two that add the
 * least squared error, and repeat. That gives each axis an order of merges and what they cost. The
 * cells are then shared between the axes at the least total cost.
 */
#include "host/scene/reduce.h"

#include <stdlib.h>

#include "host/base/error.h"
#include "host/image/image.h"

/* The rows of the cell table, or its columns. */
struct axis {
    unsigned count;
    size_t stride;                     /* in cells */
    float weight[LG_MAX_ACTIVE];       /* how many lines of the picture each stands for */
    unsigned merged_at[LG_MAX_ACTIVE]; /* it joins the line before when this many groups are left */
    double cost[LG_MAX_ACTIVE + 1];    /* of having only this many groups */
    uint32_t group[LG_MAX_ACTIVE];
};

/* Neighbouring lines, kept at the index of the first. */
struct cluster {
    float weight;
    float *mean;            /* R, G, B for each line across */
    unsigned before, after; /* the neighbouring clusters */
    double cost;            /* of joining the one before */
};

static double joining_cost(const struct cluster *a, const struct cluster *b,
                           const struct axis *across)
{
    double distance = 0;
    for (size_t i = 0; i < 3 * (size_t)across->count; i++) {
        float difference = a->mean[i] - b->mean[i];
        distance += across->weight[i / 3] * difference * difference;
    }
    return distance * a->weight * b->weight / (a->weight + b->weight);
}

static void absorb(struct cluster *into, const struct cluster *from, const struct axis *across)
{
    into->weight += from->weight;
    into->after = from->after;
    for (size_t i = 0; i < 3 * (size_t)across->count; i++)
        into->mean[i] += (from->mean[i] - into->mean[i]) * from->weight / into->weight;
}

static void merge_all(struct axis *axis, const struct axis *across, struct cluster *clusters)
{
    for (unsigned left = axis->count - 1; left > 0; left--) {
        unsigned best = clusters[0].after;
        for (unsigned i = best; i < axis->count; i = clusters[i].after)
            if (clusters[i].cost < clusters[best].cost)
                best = i;
        axis->merged_at[best] = left;
        axis->cost[left] = axis->cost[left + 1] + clusters[best].cost;

        unsigned kept = clusters[best].before, after = clusters[best].after;
        absorb(&clusters[kept], &clusters[best], across);
        if (kept > 0)
            clusters[kept].cost =
                joining_cost(&clusters[clusters[kept].before], &clusters[kept], across);
        if (after < axis->count) {
            clusters[after].before = kept;
            clusters[after].cost = joining_cost(&clusters[kept], &clusters[after], across);
        }
    }
}

static bool order_merges(struct axis *axis, const struct axis *across, const uint32_t *cells,
                         struct lvdsgen_error *error)
{
    size_t length = 3 * (size_t)across->count;
    struct cluster *clusters = lg_alloc(axis->count, sizeof *clusters, error);
    float *means = lg_alloc(axis->count * length, sizeof *means, error);
    bool ok = clusters && means;

    for (unsigned line = 0; ok && line < axis->count; line++) {
        float *mean = means + line * length;
        for (size_t i = 0; i < length; i++)
            mean[i] = (float)lg_pixel_channel(cells[line * axis->stride + i / 3 * across->stride],
                                              (unsigned)(i % 3));
        clusters[line] = (struct cluster){axis->weight[line], mean, line - 1, line + 1, 0};
        if (line > 0)
            clusters[line].cost = joining_cost(&clusters[line - 1], &clusters[line], across);
    }
    if (ok)
        merge_all(axis, across, clusters);
    free(means);
    free(clusters);
    return ok;
}

static void weigh(struct axis *axis, const uint32_t *entries, unsigned count, size_t stride)
{
    axis->stride = stride;
    for (unsigned i = 0; i < count; i++)
        if (axis->weight[entries[i] / stride]++ == 0)
            axis->count++;
}

static void share_cells(const struct axis *rows, const struct axis *columns, size_t cell_limit,
                        struct lg_reduction *reduction)
{
    *reduction = (struct lg_reduction){columns->count, rows->count, 1, 1};
    for (unsigned down = 1; down <= rows->count && down <= cell_limit; down++) {
        unsigned across =
            cell_limit / down < columns->count ? (unsigned)(cell_limit / down) : columns->count;
        if (rows->cost[down] + columns->cost[across] <
            rows->cost[reduction->kept_rows] + columns->cost[reduction->kept_columns]) {
            reduction->kept_rows = down;
            reduction->kept_columns = across;
        }
    }
}

static void form_groups(struct axis *axis, unsigned groups)
{
    for (unsigned line = 1; line < axis->count; line++)
        axis->group[line] = axis->group[line - 1] + (axis->merged_at[line] < groups);
}

/* Each new cell is the mean of the pixels that it stands for. */
static bool merge_cells(struct lvdsgen_scene *scene, const struct axis *rows,
                        const struct axis *columns, const struct lg_reduction *reduction,
                        struct lvdsgen_error *error)
{
    struct lg_plane *plane = &scene->planes[0];
    size_t count = (size_t)reduction->kept_rows * reduction->kept_columns;
    struct {
        uint64_t channel[3], pixels;
    } *sums = lg_alloc(count, sizeof *sums, error);
    if (!sums)
        return false;

    for (unsigned y = 0; y < scene->height; y++) {
        uint32_t row = rows->group[plane->rows[y] / rows->stride] * reduction->kept_columns;
        for (unsigned x = 0; x < scene->width; x++) {
            uint32_t cell = row + columns->group[plane->columns[x]];
            uint32_t colour = plane->cells[plane->rows[y] + plane->columns[x]];
            for (unsigned channel = 0; channel < 3; channel++)
                sums[cell].channel[channel] += lg_pixel_channel(colour, channel);
            sums[cell].pixels++;
        }
        plane->rows[y] = row;
    }
    for (unsigned x = 0; x < scene->width; x++)
        plane->columns[x] = columns->group[plane->columns[x]];
    for (size_t cell = 0; cell < count; cell++) {
        uint64_t colour = 0, pixels = sums[cell].pixels;
        for (unsigned channel = 0; channel < 3; channel++)
            colour =
                colour << LG_CHANNEL_BITS | (sums[cell].channel[channel] + pixels / 2) / pixels;
        plane->cells[cell] = lg_pixel_at_depth((uint32_t)colour, scene->depth);
    }
    plane->cell_count = count;
    free(sums);
    return true;
}

bool lg_scene_reduce(struct lvdsgen_scene *scene, size_t cell_limit, struct lg_reduction *reduction,
                     struct lvdsgen_error *error)
{
    const struct lg_plane *plane = &scene->planes[0];
    *reduction = (struct lg_reduction){0};
    if (plane->cell_count <= cell_limit)
        return true;
    struct axis *axes = lg_alloc(2, sizeof *axes, error);
    if (!axes)
        return false;

    struct axis *rows = &axes[0], *columns = &axes[1];
    weigh(columns, plane->columns, scene->width, 1);
    weigh(rows, plane->rows, scene->height, columns->count);
    bool ok = order_merges(rows, columns, plane->cells, error) &&
              order_merges(columns, rows, plane->cells, error);
    if (ok) {
        share_cells(rows, columns, cell_limit, reduction);
        form_groups(rows, reduction->kept_rows);
        form_groups(columns, reduction->kept_columns);
        ok = merge_cells(scene, rows, columns, reduction, error);
    }
    free(axes);
    return ok;
}
