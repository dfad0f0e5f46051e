#include "sim/diagnose/evidence.h"

#include <string.h>

enum {
    WORDS_IN_VIEW = LG_SLOTS_IN_VIEW / LG_WORD_SLOTS,
    LANE_VALUES = 1 << LG_WORD_SLOTS,
};

/* Weights are added up by value, and shared out among the bits only at the end. */
struct lane_tally {
    uint64_t of[WORDS_IN_VIEW][LG_WORD_LANES][LANE_VALUES];
};

struct pixel_tally {
    uint64_t of[3][1 << LG_CHANNEL_BITS];
};

/* The finalizer of SplitMix64. */
static uint64_t weight(unsigned x, unsigned y)
{
    uint64_t z = ((uint64_t)y << 32 | x) + UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
    return z ^ z >> 31;
}

static void share_out(const uint64_t *tally, unsigned bits, uint64_t *sums)
{
    for (unsigned value = 0; value < 1u << bits; value++)
        for (unsigned bit = 0; bit < bits; bit++)
            sums[bit] += value >> bit & 1 ? tally[value] : 0;
}

static void tally_pixel(struct pixel_tally *tally, uint32_t pixel, uint64_t amount)
{
    for (unsigned channel = 0; channel < 3; channel++)
        tally->of[channel][lg_pixel_channel(pixel, channel)] += amount;
}

static void share_out_pixels(const struct pixel_tally *tally, uint64_t sums[LG_COLOUR_SIGNALS])
{
    for (size_t channel = 0; channel < 3; channel++)
        share_out(tally->of[channel], LG_CHANNEL_BITS, sums + (2 - channel) * LG_CHANNEL_BITS);
}

/* Some word clocks of each line: `count` of them, `step` apart, from `first`. */
struct columns {
    int first;
    unsigned step, count;
};

static void fingerprint_port(struct lg_fingerprints *prints, const struct lg_recording *recording,
                             unsigned port, const struct lg_recorded_frame *frame, unsigned height,
                             struct columns columns)
{
    struct lane_tally tally = {0};
    prints->total = 0;
    for (unsigned y = frame->first_row; y < height; y++) {
        for (unsigned i = 0; i < columns.count; i++) {
            int64_t clock = frame->starts[y] + columns.first + (int64_t)i * columns.step;
            uint64_t amount = weight(i, y);
            prints->total += amount;
            for (int near = 0; near < WORDS_IN_VIEW; near++) {
                uint64_t word =
                    lg_recorded_word(recording, port, clock + near - LG_WORDS_EITHER_SIDE);
                for (unsigned lane = 0; lane < LG_WORD_LANES; lane++, word >>= LG_WORD_SLOTS)
                    tally.of[near][lane][word % LANE_VALUES] += amount;
            }
        }
    }
    for (size_t near = 0; near < WORDS_IN_VIEW; near++)
        for (unsigned lane = 0; lane < LG_WORD_LANES; lane++)
            share_out(tally.of[near][lane], LG_WORD_SLOTS,
                      prints->slot[port][lane] + near * LG_WORD_SLOTS);
}

static void fingerprint_pixels(uint64_t sums[LG_COLOUR_SIGNALS],
                               const struct lvdsgen_image *picture, unsigned first_row,
                               struct columns columns)
{
    struct pixel_tally tally = {0};
    for (unsigned y = first_row; y < picture->height; y++) {
        const uint32_t *row = picture->pixels + (size_t)y * picture->width + columns.first;
        for (unsigned i = 0; i < columns.count; i++)
            tally_pixel(&tally, row[(size_t)i * columns.step], weight(i, y));
    }
    share_out_pixels(&tally, sums);
}

void lg_evidence_gather(struct lg_evidence *evidence, const struct lg_recording *recording,
                        const struct lg_recorded_frame *frame, const struct lvdsgen_image *expected)
{
    unsigned ports = recording->ports;
    unsigned words = (expected->width + ports - 1) / ports;
    /* Padding may hold anything, so the word clocks in which any port could have it are left out.
     */
    unsigned padding = words * ports - expected->width;
    unsigned count = words > padding ? words - padding : 0;

    memset(evidence, 0, sizeof *evidence);
    for (unsigned port = 0; port < ports && count > 0; port++) {
        fingerprint_port(&evidence->active, recording, port, frame, expected->height,
                         (struct columns){0, 1, count});
        fingerprint_port(&evidence->border, recording, port, frame, expected->height,
                         (struct columns){-1, words + 1, 2});
        fingerprint_pixels(evidence->expected[false][port], expected, frame->first_row,
                           (struct columns){(int)port, ports, count});
        fingerprint_pixels(evidence->expected[true][port], expected, frame->first_row,
                           (struct columns){(int)(port * words), 1, count});
    }
}

uint32_t lg_unproven_bits(const struct lvdsgen_image *picture, unsigned depth)
{
    uint64_t sums[LG_COLOUR_SIGNALS] = {0};
    fingerprint_pixels(sums, picture, 0, (struct columns){0, 1, picture->width});
    uint64_t total = 0;
    for (unsigned y = 0; y < picture->height; y++)
        for (unsigned x = 0; x < picture->width; x++)
            total += weight(x, y);

    uint32_t sent = lg_sent_bits(depth);
    uint32_t unproven = 0;
    for (unsigned bit = 0; bit < LG_COLOUR_SIGNALS; bit++) {
        bool telling = sums[bit] != 0 && sums[bit] != total;
        for (unsigned other = 0; other < LG_COLOUR_SIGNALS; other++)
            telling &= other == bit || !(sent >> other & 1) || sums[other] != sums[bit];
        unproven |= (uint32_t)!telling << bit;
    }
    return unproven & sent;
}
