#include <string.h>

#include "sim/diagnose/fault.h"

struct list {
    const struct lg_link_format *link;
    struct lg_fault *faults;
    size_t count;
};

static uint8_t all_of(unsigned count)
{
    return (uint8_t)((1u << count) - 1);
}

static void add(struct list *list, struct lg_fault fault)
{
    fault.ports = fault.ports ? fault.ports : all_of(list->link->ports);
    fault.lanes = fault.lanes ? fault.lanes : all_of(LG_WORD_LANES);
    if (list->count < LG_MAX_FAULTS)
        list->faults[list->count++] = fault;
}

static void add_for_ports(struct list *list, struct lg_fault fault)
{
    add(list, fault);
    for (unsigned port = 0; port < list->link->ports && list->link->ports > 1; port++) {
        fault.ports = (uint8_t)(1u << port);
        add(list, fault);
    }
}

static void add_for_pairs(struct list *list, struct lg_fault fault)
{
    add_for_ports(list, fault);
    for (unsigned lane = 0; lane < list->link->map.lanes; lane++) {
        fault.lanes = (uint8_t)(1u << lane);
        add_for_ports(list, fault);
    }
}

/* Returns how many places the `index`th order of `count` things changes; 0 if it is no order. */
static unsigned make_order(uint8_t order[LG_WORD_LANES], unsigned count, unsigned index)
{
    unsigned used = 0;
    unsigned moved = 0;
    for (unsigned place = 0; place < LG_WORD_LANES; place++) {
        order[place] = (uint8_t)(place < count ? index % count : place);
        index /= place < count ? count : 1;
        used |= 1u << order[place];
        moved += order[place] != place;
    }
    return index == 0 && used == all_of(LG_WORD_LANES) ? moved : 0;
}

/* Plain swaps first. */
static void add_orders(struct list *list, enum lg_fault_kind kind, unsigned count,
                       void (*add_each)(struct list *, struct lg_fault))
{
    enum {
        INDEXES = 5 * 5 * 5 * 5 * 5
    };
    struct lg_fault fault = {.kind = kind};
    for (unsigned moved = 2; moved <= count; moved++)
        for (unsigned index = 0; index < INDEXES; index++)
            if (make_order(fault.order, count, index) == moved)
                add_each(list, fault);
}

static void add_mappings(struct list *list)
{
    const struct lg_link_format *link = list->link;
    for (unsigned same_depth = 2; same_depth-- > 0;) {
        for (int mapping = 0; mapping < LG_MAPPING_COUNT; mapping++) {
            struct lg_lane_map map = lg_lane_map_of((enum lg_mapping)mapping);
            if ((map.depth == link->map.depth) == same_depth && map.lanes <= link->lanes_seen &&
                memcmp(map.signal, link->map.signal, sizeof map.signal) != 0)
                add(list, (struct lg_fault){.kind = LG_FAULT_MAPPING, .a = mapping});
        }
    }
}

static void add_swaps_between_ports(struct list *list)
{
    int lanes = (int)list->link->map.lanes;
    int pairs = (int)list->link->ports * LG_WORD_LANES;
    for (int a = 0; a < pairs; a++)
        for (int b = (a / LG_WORD_LANES + 1) * LG_WORD_LANES; b < pairs; b++)
            if (a % LG_WORD_LANES < lanes && b % LG_WORD_LANES < lanes)
                add(list, (struct lg_fault){.kind = LG_FAULT_PAIRS_SWAPPED, .a = a, .b = b});
}

static void add_bit_faults(struct list *list)
{
    int signals[LG_SIGNAL_SPARE];
    size_t colours = 0;
    for (int signal = LG_COLOUR_SIGNALS - 1; signal >= 0; signal--)
        if (lg_sent_bits(list->link->map.depth) >> signal & 1)
            signals[colours++] = signal;
    size_t count = colours;
    for (int signal = LG_SIGNAL_DE; signal < LG_SIGNAL_SPARE; signal++)
        signals[count++] = signal;

    for (size_t i = 0; i <= colours; i++) {
        for (int level = 0; level <= 1; level++)
            add_for_ports(
                list, (struct lg_fault){.kind = LG_FAULT_BIT_STUCK, .a = signals[i], .b = level});
        add_for_ports(list, (struct lg_fault){.kind = LG_FAULT_BIT_INVERTED, .a = signals[i]});
    }
    for (size_t i = 0; i <= colours; i++)
        for (size_t j = i + 1; j < count; j++)
            add_for_ports(
                list,
                (struct lg_fault){.kind = LG_FAULT_BITS_SWAPPED, .a = signals[i], .b = signals[j]});
    for (size_t i = 0; i < colours; i++)
        for (size_t j = 0; j < colours; j++)
            if (i != j)
                add_for_ports(list, (struct lg_fault){.kind = LG_FAULT_BIT_COPIED,
                                                      .a = signals[i],
                                                      .b = signals[j]});
}

size_t lg_list_faults(const struct lg_link_format *link, struct lg_fault faults[LG_MAX_FAULTS])
{
    struct list list = {link, faults, 0};
    add_mappings(&list);
    add_orders(&list, LG_FAULT_COLOUR_ORDER, 3, add);
    add_orders(&list, LG_FAULT_PORT_ORDER, link->ports, add);
    if (link->ports > 1)
        add(&list, (struct lg_fault){.kind = LG_FAULT_SPLIT});
    add_for_pairs(&list, (struct lg_fault){.kind = LG_FAULT_PAIR_INVERTED});
    add_orders(&list, LG_FAULT_LANE_ORDER, link->map.lanes, add_for_ports);
    add_for_pairs(&list, (struct lg_fault){.kind = LG_FAULT_MIRROR});
    for (int slots = 1; slots <= LG_GREATEST_OFFSET; slots++) {
        add_for_pairs(&list, (struct lg_fault){.kind = LG_FAULT_OFFSET, .a = slots});
        add_for_pairs(&list, (struct lg_fault){.kind = LG_FAULT_OFFSET, .a = -slots});
    }
    for (int level = 0; level <= 1; level++)
        add_for_pairs(&list, (struct lg_fault){.kind = LG_FAULT_PAIR_STUCK, .b = level});
    add(&list, (struct lg_fault){.kind = LG_FAULT_BITS_REVERSED});
    add_swaps_between_ports(&list);
    add_bit_faults(&list);
    return list.count;
}
