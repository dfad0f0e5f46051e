/* The ECP5's test access port, and enough of its configuration logic to be loaded through it. */
#ifndef TEST_EMULATOR_TAP_H
#define TEST_EMULATOR_TAP_H

#include <glib.h>

#include "tests/boards/bench/fpga.h"

struct tap {
    struct fpga *fpga;
    uint32_t idcode, usercode;
    bool done, configuring, load_failed;
    char *map_path; /* a bitstream whose header says where the dividers are */

    unsigned loads;
    unsigned long user_bits; /* shifted through ER1 */

    unsigned state, instruction;
    uint32_t shifter;
    unsigned length;
    bool tck, tdo;
    GByteArray *burst;
    size_t burst_bits;
};

void tap_init(struct tap *tap, struct fpga *fpga, uint32_t idcode);

/* Sets the pins, and returns TDO. No time passes. */
bool tap_drive(struct tap *tap, bool tck, bool tms, bool tdi);

/* What a bitstream holds, if its ID and every frame's checksum are good. */
struct design {
    uint32_t usercode;
    unsigned divider[LG_DIVIDER_COUNT];
};
bool design_read(struct design *design, const uint8_t *bytes, size_t size, uint32_t idcode,
                 const char *map_path);

/* As at the end of a load. */
void tap_wake(struct tap *tap, const struct design *design);

#endif
