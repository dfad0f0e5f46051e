/* The gateware's registers as an array, and their fields by name: lg_get(registers, LG_TOTAL_H). */
#ifndef LG_LINK_REGISTERS_H
#define LG_LINK_REGISTERS_H

#include <assert.h>
#include <stdint.h>

struct lg_field {
    unsigned address, shift, bits;
};

#include "register_map.h"

enum {
    LG_REGISTER_COUNT = LG_COMMIT_BASE + LG_COMMIT_WORDS
};

static inline uint32_t lg_field_max(struct lg_field field)
{
    return UINT32_MAX >> (32 - field.bits);
}

static inline uint32_t lg_get(const uint32_t *registers, struct lg_field field)
{
    return registers[field.address] >> field.shift & lg_field_max(field);
}

/* Input is validated before it gets here, so a value that does not fit is a bug. */
static inline void lg_put(uint32_t *registers, struct lg_field field, uint32_t value)
{
    assert(value <= lg_field_max(field));
    registers[field.address] &= ~(lg_field_max(field) << field.shift);
    registers[field.address] |= value << field.shift;
}

#endif
