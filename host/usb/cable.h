/* How a kind of board is reached through its FTDI chip. */
#ifndef LG_USB_CABLE_H
#define LG_USB_CABLE_H

#include "lvdsgen.h"

struct lg_ftdi;

/* Up to 64 cycles of TCK. Bit 0 is the first. */
struct lg_jtag_cycles {
    uint64_t tms, tdi, tdo;
    unsigned count;
};

struct lg_cable {
    const char *board;
    uint16_t product_id;
    const char *product;     /* how the board's USB product string begins */
    const char *loader_name; /* what openFPGALoader calls the board */

    bool (*start_jtag)(struct lg_ftdi *chip, struct lvdsgen_error *error);
    bool (*clock)(struct lg_ftdi *chip, struct lg_jtag_cycles *cycles, struct lvdsgen_error *error);

    /* Follows lg_jtag_identify(). `send` and `poll` put what they hear into the chip's inbox. */
    bool (*start_link)(struct lg_ftdi *chip, struct lvdsgen_error *error);
    bool (*send)(struct lg_ftdi *chip, const uint8_t *bytes, size_t count,
                 struct lvdsgen_error *error);
    bool (*poll)(struct lg_ftdi *chip, struct lvdsgen_error *error);
};

extern const struct lg_cable lg_ft2232h_cable, lg_ft231x_cable;

#endif
