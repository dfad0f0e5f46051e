#include "sim/diagnose/ranking.h"

#include <stdlib.h>
#include <string.h>

/* A reordering of a pixel's bits, as one look-up for each channel. */
struct translation {
    uint32_t of[3][1 << LG_CHANNEL_BITS];
};

enum lg_mapping lg_mapping_for_lanes(unsigned lanes)
{
    return lanes <= 3 ? LG_JEIDA_18 : lanes == 4 ? LG_VESA_24 : LG_VESA_30;
}

static struct lg_lane_map map_of_raw(const struct lvdsgen_image *raw)
{
    return lg_lane_map_of(lg_mapping_for_lanes(raw->depth / 2));
}

unsigned lg_lanes_in_use(const struct lvdsgen_image *raw)
{
    uint32_t ever_high = 0;
    for (size_t i = 0; i < (size_t)raw->width * raw->height; i++)
        ever_high |= raw->pixels[i];

    struct lg_lane_map map = map_of_raw(raw);
    unsigned lanes = 3;
    for (unsigned lane = lanes; lane < map.lanes; lane++)
        for (unsigned slot = 0; slot < LG_WORD_SLOTS; slot++)
            if (map.signal[lane][slot] < LG_COLOUR_SIGNALS &&
                ever_high >> map.signal[lane][slot] & 1)
                lanes = lane + 1;
    return lanes;
}

static void prepare(struct translation *translation, const struct lg_lane_map *from,
                    const struct lg_lane_map *to)
{
    memset(translation, 0, sizeof *translation);
    for (unsigned i = 0; i < to->lanes * LG_WORD_SLOTS; i++) {
        unsigned source = from->signal[i / LG_WORD_SLOTS][i % LG_WORD_SLOTS];
        unsigned target = to->signal[i / LG_WORD_SLOTS][i % LG_WORD_SLOTS];
        for (unsigned value = 0; value <= LG_CHANNEL_MAX && source < LG_COLOUR_SIGNALS; value++)
            if (value >> source % LG_CHANNEL_BITS & 1)
                translation->of[2 - source / LG_CHANNEL_BITS][value] |=
                    lg_pixel_at_depth(UINT32_C(1) << target, to->depth);
    }
}

static uint32_t translate(const struct translation *translation, uint32_t pixel)
{
    return translation->of[0][lg_pixel_channel(pixel, 0)] |
           translation->of[1][lg_pixel_channel(pixel, 1)] |
           translation->of[2][lg_pixel_channel(pixel, 2)];
}

void lg_remap(struct lvdsgen_image *raw, enum lg_mapping mapping)
{
    struct lg_lane_map from = map_of_raw(raw);
    struct lg_lane_map to = lg_lane_map_of(mapping);
    if (memcmp(from.signal, to.signal, sizeof to.signal) == 0)
        return;

    struct translation translation;
    prepare(&translation, &from, &to);
    for (size_t i = 0; i < (size_t)raw->width * raw->height; i++)
        raw->pixels[i] = translate(&translation, raw->pixels[i]);
    raw->depth = to.depth;
}

static unsigned distance(uint32_t a, uint32_t b)
{
    unsigned sum = 0;
    for (unsigned channel = 0; channel < 3; channel++)
        sum += (unsigned)abs((int)lg_pixel_channel(a, channel) - (int)lg_pixel_channel(b, channel));
    return sum;
}

static double roughness(const struct lvdsgen_image *raw, const struct translation *translation)
{
    uint64_t sum = 0;
    for (unsigned y = 0; y < raw->height; y++) {
        const uint32_t *row = raw->pixels + (size_t)y * raw->width;
        const uint32_t *above = y > 0 ? row - raw->width : row;
        uint32_t left = translate(translation, row[0]);
        for (unsigned x = 0; x < raw->width; x++) {
            uint32_t here = translate(translation, row[x]);
            sum += distance(here, left) + distance(here, translate(translation, above[x]));
            left = here;
        }
    }
    return (double)sum / (2.0 * 3 * LG_CHANNEL_MAX * raw->width * raw->height);
}

static double share_wrong(const struct lvdsgen_image *raw, const struct translation *translation,
                          const struct lvdsgen_image *expected, unsigned depth)
{
    size_t count = (size_t)raw->width * raw->height;
    uint32_t sent = lg_sent_bits(depth);
    uint64_t wrong = 0;
    for (size_t i = 0; i < count; i++)
        wrong += (unsigned)__builtin_popcount(
            (translate(translation, raw->pixels[i]) ^ expected->pixels[i]) & sent);
    return (double)wrong / (3.0 * depth * (double)count);
}

/* An exact match beats all. A dark picture leaves its top lanes idle, so the lanes can mislead. */
static bool is_better(struct lg_rank a, struct lg_rank b, bool expecting)
{
    bool a_exact = expecting && a.score == 0;
    bool b_exact = expecting && b.score == 0;
    if (a_exact != b_exact)
        return a_exact;
    return a.fits_lanes != b.fits_lanes ? a.fits_lanes : a.score < b.score;
}

struct lg_ranking lg_rank_mappings(const struct lvdsgen_image *raw,
                                   const struct lvdsgen_image *expected)
{
    struct lg_ranking ranking = {.compared = expected != NULL};
    struct lg_lane_map from = map_of_raw(raw);
    unsigned lanes_in_use = lg_lanes_in_use(raw);

    for (unsigned mapping = 0; mapping < LG_MAPPING_COUNT; mapping++) {
        struct lg_lane_map to = lg_lane_map_of(mapping);
        if (to.lanes < lanes_in_use || to.lanes > from.lanes)
            continue;
        struct translation translation;
        prepare(&translation, &from, &to);
        struct lg_rank rank = {
            .mapping = mapping,
            .fits_lanes = to.lanes == lanes_in_use,
            .score = expected ? share_wrong(raw, &translation, expected, to.depth)
                              : roughness(raw, &translation),
        };

        size_t at = ranking.count++;
        for (; at > 0 && is_better(rank, ranking.ranks[at - 1], ranking.compared); at--)
            ranking.ranks[at] = ranking.ranks[at - 1];
        ranking.ranks[at] = rank;
    }
    return ranking;
}

bool lg_ranking_is_clear(const struct lg_ranking *ranking)
{
    const struct lg_rank *ranks = ranking->ranks;
    return ranking->count == 1 || ranks[0].fits_lanes != ranks[1].fits_lanes ||
           ranks[1].score > 1.1 * ranks[0].score;
}
