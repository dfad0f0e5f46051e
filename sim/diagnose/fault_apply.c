#include <string.h>

#include "sim/diagnose/fault.h"

/* A lane that the receiver reads and the transmitter does not use stays low. */
static void lay_out(struct lg_layout *layout, const struct lg_link_format *link,
                    const struct lg_lane_map *map)
{
    for (unsigned port = 0; port < link->ports; port++) {
        for (unsigned lane = 0; lane < LG_WORD_LANES; lane++) {
            bool idle = lane >= map->lanes && lane < link->map.lanes;
            for (unsigned slot = 0; slot < LG_WORD_SLOTS; slot++)
                layout->cargo[port][lane][slot] = (struct lg_cargo){
                    idle ? LG_SIGNAL_DEAD : map->signal[lane][slot], (uint8_t)port, false};
        }
    }
}

void lg_layout_init(struct lg_layout *layout, const struct lg_link_format *link)
{
    *layout = (struct lg_layout){.split = link->split};
    lay_out(layout, link, &link->map);
}

static uint8_t recolour(const struct lg_fault *fault, unsigned depth, unsigned signal)
{
    if (signal >= LG_COLOUR_SIGNALS)
        return (uint8_t)signal;
    unsigned channel = 2 - signal / LG_CHANNEL_BITS;
    unsigned bit = signal % LG_CHANNEL_BITS;
    if (fault->kind == LG_FAULT_COLOUR_ORDER)
        channel = fault->order[channel];
    else if (bit >= LG_CHANNEL_BITS - depth)
        bit = 2 * LG_CHANNEL_BITS - 1 - depth - bit;
    return (uint8_t)((2 - channel) * LG_CHANNEL_BITS + bit);
}

static struct lg_cargo spoil(const struct lg_fault *fault, unsigned depth, struct lg_cargo cargo)
{
    bool colour_bit = fault->kind == LG_FAULT_BIT_STUCK && fault->a < LG_COLOUR_SIGNALS;
    struct lg_cargo stuck = {colour_bit ? LG_SIGNAL_LOW : LG_SIGNAL_DEAD, 0, fault->b == 1};
    bool named = cargo.signal == fault->a;
    switch (fault->kind) {
    case LG_FAULT_COLOUR_ORDER:
    case LG_FAULT_BITS_REVERSED:
        cargo.signal = recolour(fault, depth, cargo.signal);
        break;
    case LG_FAULT_BITS_SWAPPED:
        /* A sync that goes unchecked in its new slot would excuse whatever is wrong there. */
        if (named)
            cargo.signal = (uint8_t)(fault->b > LG_SIGNAL_DE ? LG_SIGNAL_STEADY : fault->b);
        else if (cargo.signal == fault->b)
            cargo.signal = (uint8_t)fault->a;
        break;
    case LG_FAULT_BIT_COPIED:
        cargo.signal = named ? (uint8_t)fault->b : cargo.signal;
        break;
    case LG_FAULT_BIT_STUCK:
        return named ? stuck : cargo;
    case LG_FAULT_PAIR_STUCK:
        return stuck;
    case LG_FAULT_BIT_INVERTED:
        cargo.inverted ^= named;
        break;
    case LG_FAULT_PAIR_INVERTED:
        cargo.inverted ^= true;
        break;
    case LG_FAULT_PORT_ORDER:
        cargo.port = fault->order[cargo.port];
        break;
    default:
        break;
    }
    return cargo;
}

static void apply_to_port(const struct lg_fault *fault, const struct lg_link_format *link,
                          struct lg_layout *layout, unsigned port)
{
    struct lg_cargo before[LG_WORD_LANES][LG_WORD_SLOTS];
    memcpy(before, layout->cargo[port], sizeof before);
    for (unsigned lane = 0; lane < LG_WORD_LANES; lane++) {
        if (!(fault->lanes >> lane & 1))
            continue;
        unsigned from_lane = fault->kind == LG_FAULT_LANE_ORDER ? fault->order[lane] : lane;
        for (unsigned slot = 0; slot < LG_WORD_SLOTS; slot++) {
            unsigned from_slot = fault->kind == LG_FAULT_MIRROR ? LG_WORD_SLOTS - 1 - slot : slot;
            layout->cargo[port][lane][slot] =
                spoil(fault, link->map.depth, before[from_lane][from_slot]);
        }
        if (fault->kind == LG_FAULT_OFFSET)
            layout->late[port][lane] = fault->a;
    }
}

static void swap_pairs(struct lg_layout *layout, int first, int second)
{
    struct lg_cargo *a = layout->cargo[first / LG_WORD_LANES][first % LG_WORD_LANES];
    struct lg_cargo *b = layout->cargo[second / LG_WORD_LANES][second % LG_WORD_LANES];
    struct lg_cargo spare[LG_WORD_SLOTS];
    memcpy(spare, a, sizeof spare);
    memcpy(a, b, sizeof spare);
    memcpy(b, spare, sizeof spare);
}

void lg_fault_apply(const struct lg_fault *fault, const struct lg_link_format *link,
                    struct lg_layout *layout)
{
    if (fault->kind == LG_FAULT_MAPPING) {
        struct lg_lane_map map = lg_lane_map_of((enum lg_mapping)fault->a);
        lay_out(layout, link, &map);
    } else if (fault->kind == LG_FAULT_SPLIT) {
        layout->split = !link->split;
    } else if (fault->kind == LG_FAULT_PAIRS_SWAPPED) {
        swap_pairs(layout, fault->a, fault->b);
    } else {
        for (unsigned port = 0; port < link->ports; port++)
            if (fault->ports >> port & 1)
                apply_to_port(fault, link, layout, port);
    }
}
