/* The FTDI chips that could be a board's. Looking sends nothing to any of them. */
#ifndef LG_USB_SCAN_H
#define LG_USB_SCAN_H

#include "host/board/board.h"
#include "host/usb/cable.h"

enum {
    LG_MAX_USB_DEVICES = 64
};

struct lg_usb_device {
    char path[40]; /* bus and ports, as Linux names them: "1-2.4" */
    char serial[128], product[128];
    uint8_t bus, address;
    const struct lg_cable *cable;
    const struct lg_board *board; /* the one that has such a chip */
    bool recognised;              /* its product string is that board's */
};

struct lg_usb_scan {
    struct lg_usb_device devices[LG_MAX_USB_DEVICES]; /* in the order of their paths */
    size_t count;
};

/* A machine without USB has no devices. */
void lg_usb_scan(struct lg_usb_scan *scan);

#endif
