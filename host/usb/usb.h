/* A board on USB, as a transport. */
#ifndef LG_USB_USB_H
#define LG_USB_USB_H

#include "host/device/transport.h"
#include "host/usb/jtag.h"
#include "host/usb/watcher.h"

struct lg_usb {
    struct lg_transport transport;
    struct lg_ftdi chip;
    struct lg_fpga fpga;
    struct lg_watcher watcher;
    bool named; /* the user has said what board it is, and so lets us replace what it runs */
};

/* Claims the chip and identifies the FPGA. A design that is not ours is sent nothing. */
struct lg_usb *lg_usb_open(const struct lg_usb_device *device, struct lvdsgen_error *error);
void lg_usb_close(struct lg_usb *usb);

/*
 * Opens the board that the user means. `which` is a serial number or a path, and `board` a kind;
 * either may be NULL. Of several that fit, the only one that runs lvdsgen is meant.
 */
struct lg_usb *lg_usb_choose(const char *which, const struct lg_board *board,
                             struct lvdsgen_error *error);

/*
 * Takes `usb` over, and closes it if this fails. An FPGA that is empty, or has been named, is first
 * loaded if need be: with the clocks for `panel`, unless that is NULL.
 */
struct lvdsgen_device *lg_usb_start(struct lg_usb *usb, const struct lvdsgen_panel *panel,
                                    struct lvdsgen_error *error);

#endif
