/* A chip as Linux shows it: a folder in sysfs, and a node that takes usbfs's ioctls. */
#ifndef TEST_EMULATOR_USBFS_H
#define TEST_EMULATOR_USBFS_H

#include <umockdev.h>

#include "tests/usb/emulator/chip.h"

/* umockdev calls us from a thread of its own. */
extern GMutex emulator_lock;

struct usbfs {
    struct chip chip;
    unsigned port;
    const char *serial, *product;

    bool driver_attached;
    UMockdevIoctlClient *owner; /* of the first interface */
    GQueue urbs;
    unsigned long ioctls, writes; /* the second counts bulk transfers to the chip */

    /* Faults: the number of the write at which they strike, halfway through it; 0 for never. */
    unsigned long hang_at, unplug_at;
    UMockdevIoctlClient *hung; /* its ioctl has not been answered */
    bool unplugged;
};

/* Fill in the port, the strings and the chip first. */
void usbfs_plug(struct usbfs *usbfs, UMockdevTestbed *testbed);

/* Also lets a client that hangs go on. */
void usbfs_hang_at(struct usbfs *usbfs, unsigned long write);

#endif
