#include "sim/diagnose/recording.h"

#include <stdlib.h>

#include "host/base/error.h"

enum {
    CAPACITY = 5 << 20, /* words of all ports: 40 MB, and two frames of 1920 x 1080 */
    WORD_BITS = LG_WORD_LANES * LG_WORD_SLOTS,
    USUAL_DE_BIT = 2 * LG_WORD_SLOTS,
    MOST_LINES = 3 * LG_MAX_AXIS,
    PATIENCE = 256, /* runs of a wrong length, after which a slot is plainly not DE */
};

static void keep_words(void *context, const struct lg_words *words)
{
    struct lg_recording *recording = context;
    for (size_t i = 0; i < words->count; i++) {
        uint64_t *kept = recording->words +
                         (uint64_t)(recording->end++ % recording->capacity) * recording->ports;
        for (unsigned port = 0; port < recording->ports; port++)
            kept[port] = (uint64_t)words->high[port][i] << 32 | words->low[port][i];
    }
    if (recording->end > recording->capacity)
        recording->first = recording->end - recording->capacity;
}

static void start_afresh(void *context, struct lg_moment now, bool locked)
{
    struct lg_recording *recording = context;
    (void)now;
    if (locked)
        recording->first = recording->end = 0;
}

struct lg_recording *lg_recording_new(const struct lvdsgen_panel *profile,
                                      struct lvdsgen_error *error)
{
    struct lg_recording *recording = lg_alloc(1, sizeof *recording, error);
    if (!recording || !(recording->words = lg_alloc(CAPACITY, sizeof *recording->words, error))) {
        free(recording);
        return NULL;
    }
    recording->ports = profile->ports;
    recording->capacity = CAPACITY / profile->ports;

    struct lg_slot_meanings as_they_are;
    for (unsigned bit = 0; bit < WORD_BITS; bit++)
        as_they_are.of[bit / LG_WORD_SLOTS][bit % LG_WORD_SLOTS] = UINT64_C(1) << bit;
    lg_deserializer_init(&recording->deserializer, profile->ports, &profile->wiring,
                         (struct lg_word_sink){recording, keep_words, start_afresh});
    lg_deserializer_set_meanings(&recording->deserializer, &as_they_are);
    return recording;
}

void lg_recording_free(struct lg_recording *recording)
{
    if (recording)
        free(recording->words);
    free(recording);
}

void lg_recording_feed(struct lg_recording *recording, struct lg_moment start, double bit_ps,
                       const uint32_t *samples, size_t count)
{
    lg_deserializer_feed(&recording->deserializer, start, bit_ps, samples, count);
}

struct candidate {
    unsigned port, bit;
    bool level;
};

struct lines {
    int64_t starts[MOST_LINES]; /* the latest first */
    size_t count;
    int64_t pitch; /* the least */
};

static void find_lines(const struct lg_recording *recording, struct candidate de, unsigned words,
                       size_t most, struct lines *lines)
{
    lines->count = 0;
    lines->pitch = INT64_MAX / 4;
    int64_t run = 0;
    unsigned misses = 0;
    for (int64_t clock = recording->end - 1;
         clock >= recording->first - 1 && lines->count < most && misses < PATIENCE; clock--) {
        if (clock >= recording->first &&
            (lg_recorded_word(recording, de.port, clock) >> de.bit & 1) == de.level) {
            run++;
            continue;
        }
        if (run == words) {
            if (lines->count > 0 && lines->starts[lines->count - 1] - (clock + 1) < lines->pitch)
                lines->pitch = lines->starts[lines->count - 1] - (clock + 1);
            lines->starts[lines->count++] = clock + 1;
        }
        misses += run > 0 && run != words;
        run = 0;
    }
}

/* With `cut_off`, the oldest lines held may stand for a frame whose top has been overwritten. */
static bool group_lines(const struct lines *lines, unsigned height, bool cut_off,
                        struct lg_recorded_frame *frame)
{
    for (size_t last = 0, count; last < lines->count; last += count) {
        const int64_t *starts = lines->starts + last;
        for (count = 1; height > 1 && last + count < lines->count; count++)
            if (2 * (starts[count - 1] - starts[count]) > 3 * lines->pitch)
                break;
        bool bottom =
            cut_off && last + count == lines->count && count < height && 8 * count > height;
        if (count == height || bottom) {
            frame->first_row = height - (unsigned)count;
            for (size_t i = 0; i < count; i++)
                frame->starts[height - 1 - i] = starts[i];
            return true;
        }
    }
    return false;
}

bool lg_recording_find_frame(const struct lg_recording *recording, unsigned line_words,
                             unsigned height, struct lg_recorded_frame *frame)
{
    struct lines lines;
    for (unsigned i = 0; i < recording->ports * WORD_BITS * 2; i++) {
        struct candidate de = {
            .port = i / 2 / WORD_BITS,
            .bit = (USUAL_DE_BIT + i / 2) % WORD_BITS,
            .level = i % 2 == 0,
        };
        find_lines(recording, de, line_words, 3 * (size_t)height, &lines);
        if (group_lines(&lines, height, recording->first > 0, frame))
            return true;
    }
    return false;
}
