#include "host/plan/slots.h"

#include "host/image/image.h"

/* clang-format off */
#define R(bit) {LG_SLOT_RED, bit}
#define G(bit) {LG_SLOT_GREEN, bit}
#define B(bit) {LG_SLOT_BLUE, bit}
#define SPARE  {LG_SLOT_SPARE, 0}

/* Source: Linux, lvds-data-mapping.yaml. Shallower VESA mappings are its first lanes. */
static const struct lg_slot vesa_30[LG_DATA_LANES][LG_SLOTS] = {
    {G(0),  R(5), R(4), R(3), R(2), R(1), R(0)},
    {B(1),  B(0), G(5), G(4), G(3), G(2), G(1)},
    {{LG_SLOT_DE, 0}, {LG_SLOT_VS, 0}, {LG_SLOT_HS, 0}, B(5), B(4), B(3), B(2)},
    {SPARE, B(7), B(6), G(7), G(6), R(7), R(6)},
    {SPARE, B(9), B(8), G(9), G(8), R(9), R(8)},
};
/* clang-format on */

unsigned lg_mapping_lanes(enum lg_mapping mapping)
{
    return lg_mapping_depth(mapping) / 2;
}

struct lg_slot lg_slot_at(enum lg_mapping mapping, unsigned lane, unsigned slot)
{
    if (lane >= lg_mapping_lanes(mapping))
        return (struct lg_slot)SPARE;

    /* JEIDA has the top six bits where VESA has the bottom six, and goes on downwards. */
    struct lg_slot found = vesa_30[lane][slot];
    if (found.kind <= LG_SLOT_BLUE && lg_mapping_is_jeida(mapping)) {
        unsigned depth = lg_mapping_depth(mapping);
        found.bit = lane < 3 ? depth - 6 + found.bit : depth - 2 * (lane + 1) + found.bit % 2;
    }
    return found;
}

uint32_t lg_slot_pixel_mask(enum lg_mapping mapping, struct lg_slot slot)
{
    if (slot.kind > LG_SLOT_BLUE)
        return 0;
    unsigned channel_top = (3 - (unsigned)slot.kind) * LG_CHANNEL_BITS;
    return UINT32_C(1) << (channel_top - lg_mapping_depth(mapping) + slot.bit);
}
