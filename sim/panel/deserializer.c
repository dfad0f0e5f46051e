#include "sim/panel/deserializer.h"

#include <string.h>

enum {
    CLOCK_SHIFT = 56,     /* a word has its clock lane here, slot 0 lowest */
    CLOCK_PATTERN = 0x63, /* 1100011 */
    ALL_SLOTS = 0x7f,
    PORT_MASK = (1 << LG_PAIRS_PER_PORT) - 1,

    /* A boundary is sought this far either side: port 0's of the cursor, the others' of that. */
    REACH = LG_WORD_SLOTS / 2,
    LOOK_BEHIND = 2 * REACH,
    LOOK_AHEAD = 2 * REACH + 2 * LG_WORD_SLOTS,

    /* Ports may start and stop a few words apart. */
    DEAD_CLOCK_WORDS = 16,
};

static void forget_samples(struct lg_deserializer *deserializer)
{
    memset(deserializer->samples, 0, sizeof deserializer->samples);
    deserializer->next = deserializer->held = LOOK_BEHIND;
}

void lg_deserializer_init(struct lg_deserializer *deserializer, unsigned ports,
                          const struct lg_wiring *wiring, struct lg_word_sink sink)
{
    *deserializer = (struct lg_deserializer){.sink = sink, .ports = ports, .wiring = *wiring};
    forget_samples(deserializer);
}

static uint64_t meaning_of_pair(const struct lg_wiring *wiring,
                                const struct lg_slot_meanings *meanings, unsigned pair,
                                unsigned slot)
{
    unsigned lane = wiring->lane_order[pair];
    if (lane == LG_CLOCK_PAIR)
        return UINT64_C(1) << (CLOCK_SHIFT + slot);
    return meanings->of[lane][wiring->mirror ? LG_WORD_SLOTS - 1 - slot : slot];
}

/* One look-up takes a port's six pairs in one slot to their places in the word. */
void lg_deserializer_set_meanings(struct lg_deserializer *deserializer,
                                  const struct lg_slot_meanings *meanings)
{
    const struct lg_wiring *wiring = &deserializer->wiring;
    memset(deserializer->tables, 0, sizeof deserializer->tables);
    for (unsigned port = 0; port < deserializer->ports; port++) {
        unsigned inverted = wiring->invert >> port * LG_PAIRS_PER_PORT;
        for (unsigned slot = 0; slot < LG_WORD_SLOTS; slot++)
            for (unsigned levels = 0; levels <= PORT_MASK; levels++)
                for (unsigned pair = 0; pair < LG_PAIRS_PER_PORT; pair++)
                    if ((levels ^ inverted) >> pair & 1)
                        deserializer->tables[port][slot][levels] |=
                            meaning_of_pair(wiring, meanings, pair, slot);
    }
}

/* `at` counts samples from the cursor. */
static inline uint64_t word_at(const struct lg_deserializer *deserializer, unsigned port,
                               ptrdiff_t at)
{
    const uint64_t(*tables)[PORT_MASK + 1] = deserializer->tables[port];
    const uint8_t *samples = deserializer->samples[port] + deserializer->next + at;
    uint64_t word = 0;
#pragma GCC unroll 7
    for (unsigned slot = 0; slot < LG_WORD_SLOTS; slot++)
        word |= tables[slot][samples[slot]];
    return word;
}

static struct lg_moment moment_of_next(const struct lg_deserializer *deserializer)
{
    struct lg_moment moment = deserializer->end;
    moment.signal_ps -= (double)(deserializer->held - deserializer->next) * deserializer->bit_ps;
    return moment;
}

static void set_locked(struct lg_deserializer *deserializer, bool locked)
{
    deserializer->locked = locked;
    deserializer->words_without_lock = 0;
    deserializer->sink.lock(deserializer->sink.context, moment_of_next(deserializer), locked);
}

/* Two words of clock in a row are asked for: one may be chance, as a transmitter starts up. */
static bool find_boundary(const struct lg_deserializer *deserializer, unsigned port, int near,
                          int *offset, bool *inverted)
{
    for (int tried = -REACH; tried <= REACH; tried++) {
        uint64_t clock = word_at(deserializer, port, near + tried) >> CLOCK_SHIFT;
        if ((clock == CLOCK_PATTERN || clock == (CLOCK_PATTERN ^ ALL_SLOTS)) &&
            clock == word_at(deserializer, port, near + tried + LG_WORD_SLOTS) >> CLOCK_SHIFT) {
            *offset = tried;
            *inverted = clock != CLOCK_PATTERN;
            return true;
        }
    }
    return false;
}

static unsigned spread(const int *offsets, unsigned count)
{
    int least = offsets[0];
    int greatest = offsets[0];
    for (unsigned i = 1; i < count; i++) {
        least = offsets[i] < least ? offsets[i] : least;
        greatest = offsets[i] > greatest ? offsets[i] : greatest;
    }
    return (unsigned)(greatest - least);
}

static void seek_lock(struct lg_deserializer *deserializer)
{
    int first = 0;
    unsigned missing = 0;
    unsigned inverted_clocks = 0;
    for (unsigned port = 0; port < deserializer->ports; port++) {
        int offset = 0;
        bool inverted = false;
        if (!find_boundary(deserializer, port, first, &offset, &inverted))
            missing |= 1u << port;
        deserializer->offsets[port] = first + offset;
        first = deserializer->offsets[0];
        inverted_clocks |= (unsigned)inverted << port;
    }

    if (!missing) {
        deserializer->skew_bits = spread(deserializer->offsets, deserializer->ports);
        deserializer->inverted_clocks = inverted_clocks;
        set_locked(deserializer, true);
        return;
    }
    if (missing == (1u << deserializer->ports) - 1)
        deserializer->words_without_lock = 0;
    else if (++deserializer->words_without_lock >= DEAD_CLOCK_WORDS)
        deserializer->dead_clocks |= missing;
    deserializer->next += LG_WORD_SLOTS;
}

/* Returns how many of the `count` words came before the first with a bad clock. */
static size_t take_port(struct lg_deserializer *deserializer, unsigned port, size_t count)
{
    ptrdiff_t at = deserializer->offsets[port];
    uint32_t *low = deserializer->batch.low[deserializer->wiring.port_order[port]];
    uint32_t *high = deserializer->batch.high[deserializer->wiring.port_order[port]];
    uint64_t clock = CLOCK_PATTERN ^ (deserializer->inverted_clocks >> port & 1 ? ALL_SLOTS : 0);

    for (size_t i = 0; i < count; i++, at += LG_WORD_SLOTS) {
        uint64_t word = word_at(deserializer, port, at);
        if (word >> CLOCK_SHIFT != clock)
            return i;
        low[i] = (uint32_t)word;
        high[i] = (uint32_t)(word >> 32);
    }
    return count;
}

static size_t words_ready(const struct lg_deserializer *deserializer)
{
    int latest = 0;
    for (unsigned port = 0; port < deserializer->ports; port++)
        latest = deserializer->offsets[port] > latest ? deserializer->offsets[port] : latest;

    size_t first = deserializer->next + (size_t)latest;
    size_t ready = first < deserializer->held ? (deserializer->held - first) / LG_WORD_SLOTS : 0;
    return ready < LG_WORD_BATCH ? ready : LG_WORD_BATCH;
}

static void take_words(struct lg_deserializer *deserializer, size_t ready)
{
    struct lg_words *batch = &deserializer->batch;
    batch->count = ready;
    for (unsigned port = 0; port < deserializer->ports; port++)
        batch->count = take_port(deserializer, port, batch->count);
    batch->start_ps = moment_of_next(deserializer).signal_ps;
    batch->word_ps = LG_WORD_SLOTS * deserializer->bit_ps;

    deserializer->sink.words(deserializer->sink.context, batch);
    deserializer->next += batch->count * LG_WORD_SLOTS;
    if (batch->count < ready)
        set_locked(deserializer, false);
}

static void consume(struct lg_deserializer *deserializer)
{
    for (;;) {
        size_t ready = deserializer->locked ? words_ready(deserializer) : 0;
        if (ready > 0)
            take_words(deserializer, ready);
        else if (!deserializer->locked && deserializer->next + LOOK_AHEAD <= deserializer->held)
            seek_lock(deserializer);
        else
            break;
    }

    size_t used = deserializer->next - LOOK_BEHIND;
    deserializer->held -= used;
    deserializer->next -= used;
    for (unsigned port = 0; port < deserializer->ports; port++)
        memmove(deserializer->samples[port], deserializer->samples[port] + used,
                deserializer->held);
}

/* In blocks of a fixed size, which compilers turn into vector instructions even at -O2. */
static void pick_port(uint8_t *restrict picked, const uint32_t *restrict samples, size_t count,
                      unsigned port)
{
    enum {
        BLOCK = 16
    };
    unsigned shift = port * LG_PAIRS_PER_PORT;
    for (; count >= BLOCK; count -= BLOCK, picked += BLOCK, samples += BLOCK)
        for (size_t i = 0; i < BLOCK; i++)
            picked[i] = samples[i] >> shift & PORT_MASK;
    for (size_t i = 0; i < count; i++)
        picked[i] = samples[i] >> shift & PORT_MASK;
}

void lg_deserializer_feed(struct lg_deserializer *deserializer, struct lg_moment start,
                          double bit_ps, const uint32_t *samples, size_t count)
{
    deserializer->end = start;
    deserializer->bit_ps = bit_ps;
    for (size_t done = 0; done < count;) {
        size_t room = sizeof deserializer->samples[0] - deserializer->held;
        size_t taken = count - done < room ? count - done : room;
        for (unsigned port = 0; port < deserializer->ports; port++)
            pick_port(deserializer->samples[port] + deserializer->held, samples + done, taken,
                      port);
        deserializer->held += taken;
        done += taken;
        deserializer->end.signal_ps = start.signal_ps + (double)done * bit_ps;
        consume(deserializer);
    }
}

void lg_deserializer_stop(struct lg_deserializer *deserializer)
{
    if (deserializer->locked)
        set_locked(deserializer, false);
    forget_samples(deserializer);
}
