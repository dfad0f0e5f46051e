#include "host/plan/golden.h"

#include "host/plan/custom_map.h"

/* A port's inputs in one word: the pixel, and above it these. */
#define CONTROL(kind) (UINT64_C(1) << (32 + (kind)))
#define ALWAYS        (UINT64_C(1) << 63)

static uint64_t signal_of(enum lg_mapping mapping, unsigned lane, unsigned slot)
{
    if (lane == LG_CLOCK_PAIR)
        return LG_CLOCK_SLOTS[slot] == '1' ? ALWAYS : 0;
    struct lg_slot use = lg_slot_at(mapping, lane, slot);
    return use.kind <= LG_SLOT_BLUE ? lg_slot_pixel_mask(mapping, use) : CONTROL(use.kind);
}

void lg_golden_init(struct lg_golden *golden, const struct lvdsgen_panel *panel)
{
    golden->panel = panel;
    golden->line = lg_panel_port_line(panel);
    for (unsigned pair = 0; pair < LG_PAIRS_PER_PORT; pair++)
        for (unsigned slot = 0; slot < LG_SLOTS; slot++)
            golden->signals[pair][slot] =
                signal_of(panel->mapping, panel->wiring.lane_order[pair],
                          panel->wiring.mirror ? LG_SLOTS - 1 - slot : slot);
}

static bool sync_level(enum lg_sync sync, bool in_pulse)
{
    return sync != LG_HELD_LOW && in_pulse == (sync == LG_ACTIVE_HIGH);
}

static uint8_t pair_word(const struct lg_golden *golden, unsigned port, unsigned pair,
                         uint64_t inputs)
{
    const struct lg_wiring *wiring = &golden->panel->wiring;
    unsigned bit = port * LG_PAIRS_PER_PORT + pair;
    unsigned word = 0;
    for (unsigned slot = 0; slot < LG_SLOTS; slot++) {
        bool level = !(wiring->mute >> bit & 1) && inputs & golden->signals[pair][slot];
        word = word << 1 | (level ^ (wiring->invert >> bit & 1));
    }
    return (uint8_t)word;
}

struct lg_golden_word lg_golden_word_at(const struct lg_golden *golden,
                                        const struct lvdsgen_image *picture, unsigned line,
                                        unsigned clock)
{
    const struct lvdsgen_panel *panel = golden->panel;
    struct lg_axis h = golden->line;
    struct lg_axis v = panel->timing.v;
    /* Before the active part these wrap round, and so are too large for it. */
    unsigned word = clock - h.sync - h.back;
    unsigned y = line - v.front - v.sync - v.back;
    bool active = word < h.active && y < v.active;

    uint64_t controls = ALWAYS;
    controls |= active != panel->timing.de_active_low ? CONTROL(LG_SLOT_DE) : 0;
    controls |= sync_level(panel->timing.hsync, clock < h.sync) ? CONTROL(LG_SLOT_HS) : 0;
    controls |= sync_level(panel->timing.vsync, line - v.front < v.sync) ? CONTROL(LG_SLOT_VS) : 0;

    struct lg_golden_word words = {0};
    for (unsigned port = 0; port < panel->ports; port++) {
        unsigned share = panel->wiring.port_order[port];
        unsigned x = panel->wiring.split ? share * h.active + word : word * panel->ports + share;
        uint32_t pixel = active && x < picture->width ? picture->pixels[y * picture->width + x] : 0;
        for (unsigned pair = 0; pair < LG_PAIRS_PER_PORT; pair++)
            words.of[port][pair] = pair_word(golden, port, pair, controls | pixel);
    }
    return words;
}
