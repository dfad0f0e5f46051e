/* The ECP5's test access port. Nothing here is seen by the design that it runs, until ER1. */
#ifndef LG_USB_JTAG_H
#define LG_USB_JTAG_H

#include "host/usb/chip.h"

enum lg_design {
    LG_DESIGN_NONE, /* never loaded, or a load was cut short */
    LG_DESIGN_FOREIGN,
    LG_DESIGN_LVDSGEN,
};

/* "none", "foreign" or "lvdsgen". */
const char *lg_design_name(enum lg_design design);

struct lg_fpga {
    const char *part; /* "LFE5U-25F" */
    enum lg_design design;
};

/* Fails unless the FPGA is one that the board is made with. Ends in Run-Test/Idle. */
bool lg_jtag_identify(struct lg_ftdi *chip, struct lg_fpga *fpga, struct lvdsgen_error *error);

/* From Run-Test/Idle to Shift-DR, with the design's own register between TDI and TDO. */
bool lg_jtag_enter_user(struct lg_ftdi *chip, struct lvdsgen_error *error);

#endif
