#include "host/tool/device_options.h"

static bool run(const struct arguments *arguments, struct lvdsgen_error *error)
{
    struct lg_usb *usb = usb_from_options(arguments, error);
    if (usb && usb->fpga.design == LG_DESIGN_NONE) {
        tell("%s is not loaded, so it drives no panel", usb->transport.name);
        lg_usb_close(usb);
        return true;
    }

    struct lvdsgen_device *device = device_from_usb(usb, NULL, error);
    bool ok = device && lvdsgen_device_off(device, error);
    lvdsgen_device_close(device);
    return ok;
}

const struct command command_off = {
    .name = "off",
    .summary = "power the panel down, in order",
    .details = "It returns once the panel's supply is off, and clears any fault.",
    .example = "lvdsgen off",
    .options = {which_device_options},
    .run = run,
};
