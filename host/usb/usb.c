#include "host/usb/usb.h"

#include <stdlib.h>
#include <string.h>

#include "host/base/error.h"
#include "host/device/device.h"
#include "host/usb/loader.h"

enum {
    NAP_MS = 20 /* the longest that a request to stop goes unheard */
};

static bool may_go_on(const struct lg_usb *usb, struct lvdsgen_error *error)
{
    if (usb->watcher.stop_requested && usb->watcher.stop_requested())
        return lg_device_fault(error, "interrupted; `lvdsgen status` says how the panel was left");
    return true;
}

static bool is_linked(const struct lg_usb *usb, struct lvdsgen_error *error)
{
    return (usb->chip.context && usb->fpga.design == LG_DESIGN_LVDSGEN) ||
           lg_device_fault(error, "%s does not run lvdsgen", usb->chip.name);
}

static bool usb_send(struct lg_transport *self, const uint8_t *bytes, size_t count,
                     struct lvdsgen_error *error)
{
    struct lg_usb *usb = (struct lg_usb *)self;
    return may_go_on(usb, error) && is_linked(usb, error) &&
           usb->chip.device.cable->send(&usb->chip, bytes, count, error);
}

/* It counts polls and reads no clock, so that a host that stalls does not blame the board. */
static bool usb_receive(struct lg_transport *self, uint8_t *bytes, size_t room, size_t *count,
                        unsigned timeout_ms, struct lvdsgen_error *error)
{
    struct lg_usb *usb = (struct lg_usb *)self;
    struct lg_ftdi *chip = &usb->chip;
    for (unsigned polls = 0; !chip->inbox_count && polls <= timeout_ms; polls++) {
        if (polls > 1)
            lg_sleep_ms(1);
        if (!may_go_on(usb, error) || !chip->device.cable->poll(chip, error))
            return false;
    }

    *count = chip->inbox_count < room ? chip->inbox_count : room;
    memcpy(bytes, chip->inbox, *count);
    chip->inbox_count -= *count;
    memmove(chip->inbox, chip->inbox + *count, chip->inbox_count);
    return true;
}

static bool usb_wait(struct lg_transport *self, unsigned ms, struct lvdsgen_error *error)
{
    while (may_go_on((struct lg_usb *)self, error)) {
        if (ms == 0)
            return true;
        unsigned nap_ms = ms < NAP_MS ? ms : NAP_MS;
        lg_sleep_ms(nap_ms);
        ms -= nap_ms;
    }
    return false;
}

static bool meet(struct lg_usb *usb, struct lvdsgen_error *error)
{
    usb->fpga.design = LG_DESIGN_NONE;
    return lg_jtag_identify(&usb->chip, &usb->fpga, error) &&
           (usb->fpga.design != LG_DESIGN_LVDSGEN ||
            usb->chip.device.cable->start_link(&usb->chip, error));
}

static bool prepare_bitstream(const struct lg_usb *usb, const struct lg_pll_setting *setting,
                              struct lg_bitstream *bitstream, struct lvdsgen_error *error)
{
    const struct lg_board *board = usb->transport.board;
    if (lg_bitstream_read(bitstream, board, usb->fpga.part, error) &&
        (!setting || lg_bitstream_patch(bitstream, setting, error)))
        return true;

    lg_error_prepend(error, "%s has an %s, but ", usb->chip.name, usb->fpga.part);
    lg_error_append(error, ". Build it with `make %s", board->name);
    if (strcmp(board->name, "ulx3s") == 0)
        lg_error_append(error, " ULX3S=%s", strchr(usb->fpga.part, '-') + 1);
    lg_error_append(error, "`");
    return false;
}

static bool load(struct lg_usb *usb, const struct lg_bitstream *bitstream,
                 struct lvdsgen_error *error)
{
    struct lvdsgen_error load_error;
    lg_ftdi_release(&usb->chip);
    bool loaded = lg_loader_run(&usb->chip.device, bitstream, &usb->watcher, &load_error);

    /* Even after a failure: a loader that died has not given the kernel its driver back. */
    if (!lg_ftdi_claim(&usb->chip, error) || !meet(usb, error))
        return false;
    if (!loaded)
        return lg_device_fault(error, "%s: %s", usb->chip.name, load_error.message);
    return is_linked(usb, error);
}

static bool usb_set_clock(struct lg_transport *self, const struct lvdsgen_panel *panel,
                          struct lvdsgen_error *error)
{
    struct lg_usb *usb = (struct lg_usb *)self;
    struct lg_pll_setting setting;
    struct lg_bitstream bitstream = {0};
    bool ok = (!panel || lg_board_clock_setting(self->board, panel, &setting, error)) &&
              prepare_bitstream(usb, panel ? &setting : NULL, &bitstream, error) &&
              load(usb, &bitstream, error);
    free(bitstream.bytes);
    return ok;
}

static void usb_close(struct lg_transport *self)
{
    lg_usb_close((struct lg_usb *)self);
}

struct lg_usb *lg_usb_open(const struct lg_usb_device *device, struct lvdsgen_error *error)
{
    struct lg_usb *usb = lg_alloc(1, sizeof *usb, error);
    if (!usb)
        return NULL;
    usb->transport = (struct lg_transport){
        .name = usb->chip.name,
        .board = device->board,
        .send = usb_send,
        .receive = usb_receive,
        .wait = usb_wait,
        .set_clock = usb_set_clock,
        .close = usb_close,
    };
    if (lg_ftdi_open(&usb->chip, device, error) && meet(usb, error))
        return usb;
    lg_usb_close(usb);
    return NULL;
}

void lg_usb_close(struct lg_usb *usb)
{
    if (usb)
        lg_ftdi_close(&usb->chip);
    free(usb);
}

static bool ensure_gateware(struct lg_usb *usb, const struct lvdsgen_panel *panel,
                            struct lvdsgen_error *error)
{
    bool may_load = usb->named;
    if (usb->fpga.design == LG_DESIGN_LVDSGEN) {
        struct lg_link link;
        uint32_t registers[LG_REGISTER_COUNT];
        lg_link_init(&link, &usb->transport);
        enum lg_gateware found = lg_device_probe(&link, registers, error);
        /* Silence is no reason to reload: that would cut a lit panel off, out of order. */
        if (found != LG_GATEWARE_OTHER_VERSION)
            return found == LG_GATEWARE_OURS;
        lg_error_append(error, ". Switch the panel's supply off");
    } else {
        may_load |= usb->fpga.design == LG_DESIGN_NONE && usb->chip.device.recognised;
        lg_error_set(error, LVDSGEN_DEVICE_FAULT,
                     "%s does not run lvdsgen, and was left alone. Check its wiring",
                     usb->chip.name);
    }
    lg_error_append(error, ", then load it with `lvdsgen show --board %s ...`",
                    usb->transport.board->name);
    return may_load && usb_set_clock(&usb->transport, panel, error);
}

struct lvdsgen_device *lg_usb_start(struct lg_usb *usb, const struct lvdsgen_panel *panel,
                                    struct lvdsgen_error *error)
{
    if (ensure_gateware(usb, panel, error))
        return lg_device_new(&usb->transport, error);
    lg_usb_close(usb);
    return NULL;
}

struct lvdsgen_device *lvdsgen_device_open(const char *which, struct lvdsgen_error *error)
{
    struct lg_usb *usb = lg_usb_choose(which, NULL, error);
    return usb ? lg_usb_start(usb, NULL, error) : NULL;
}
