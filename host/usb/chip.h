/* An FTDI chip through libftdi: owning it, moving bytes, and saying what went wrong. */
#ifndef LG_USB_CHIP_H
#define LG_USB_CHIP_H

#include <ftdi.h>

#include "host/usb/scan.h"

struct lg_ftdi {
    struct lg_usb_device device;
    char name[64];                /* for messages */
    int lock;                     /* keeps other lvdsgens out, even while the loader has the chip */
    struct ftdi_context *context; /* NULL unless claimed */

    /* Bytes of the link, heard and not yet collected. */
    uint8_t inbox[2048];
    size_t inbox_count;
    unsigned partial_byte;
};

/* Locks and claims. lg_ftdi_close() must follow, even if this fails. */
bool lg_ftdi_open(struct lg_ftdi *chip, const struct lg_usb_device *device,
                  struct lvdsgen_error *error);
void lg_ftdi_close(struct lg_ftdi *chip);

/* These take the chip from the kernel's driver and give it back. The lock stays. */
bool lg_ftdi_claim(struct lg_ftdi *chip, struct lvdsgen_error *error);
void lg_ftdi_release(struct lg_ftdi *chip);

/* Turns what a libftdi call returned into an error, if it is one. */
bool lg_ftdi_check(struct lg_ftdi *chip, int result, struct lvdsgen_error *error);

/* Also empties the chip's buffers, and the inbox. */
bool lg_ftdi_set_mode(struct lg_ftdi *chip, enum ftdi_mpsse_mode mode, uint8_t outputs,
                      struct lvdsgen_error *error);
bool lg_ftdi_write(struct lg_ftdi *chip, const uint8_t *bytes, size_t count,
                   struct lvdsgen_error *error);
/* For bytes that the chip itself owes us. */
bool lg_ftdi_read_all(struct lg_ftdi *chip, uint8_t *bytes, size_t count,
                      struct lvdsgen_error *error);

void lg_sleep_ms(unsigned ms);

#endif
