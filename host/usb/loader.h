/* Loading an FPGA's SRAM, by running openFPGALoader. */
#ifndef LG_USB_LOADER_H
#define LG_USB_LOADER_H

#include "host/board/bitstream.h"
#include "host/usb/scan.h"
#include "host/usb/watcher.h"

/* The chip must not be claimed. */
bool lg_loader_run(const struct lg_usb_device *device, const struct lg_bitstream *bitstream,
                   const struct lg_watcher *watcher, struct lvdsgen_error *error);

#endif
