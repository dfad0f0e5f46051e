/* The ULX3S: the link on the FT231X's UART, and JTAG bit-banged on its modem lines, by turns. */
#include "host/usb/chip.h"

enum {
    TDO = 0x08, /* CTS */
    TCK = 0x20, /* DSR */
    TMS = 0x40, /* DCD */
    TDI = 0x80, /* RI */
    BAUD = 3000000,
};

static bool start_jtag(struct lg_ftdi *chip, struct lvdsgen_error *error)
{
    return lg_ftdi_set_mode(chip, BITMODE_SYNCBB, TCK | TMS | TDI, error);
}

static bool clock_cycles(struct lg_ftdi *chip, struct lg_jtag_cycles *cycles,
                         struct lvdsgen_error *error)
{
    uint8_t pins[2 * 64];
    size_t count = cycles->count;
    for (size_t i = 0; i < count; i++) {
        pins[2 * i] = (uint8_t)((cycles->tms >> i & 1) * TMS | (cycles->tdi >> i & 1) * TDI);
        pins[2 * i + 1] = pins[2 * i] | TCK;
    }
    if (!lg_ftdi_write(chip, pins, 2 * count, error) ||
        !lg_ftdi_read_all(chip, pins, 2 * count, error))
        return false;

    /* The chip reads the pins just before it writes them: here, just before the rising edge. */
    for (size_t i = 0; i < count; i++)
        cycles->tdo |= (uint64_t)((pins[2 * i + 1] & TDO) != 0) << i;
    return true;
}

static bool start_link(struct lg_ftdi *chip, struct lvdsgen_error *error)
{
    /* libftdi scales the baud rate unless it is ftdi_disable_bitbang() that left that mode. */
    struct ftdi_context *context = chip->context;
    return lg_ftdi_check(chip, ftdi_disable_bitbang(context), error) &&
           lg_ftdi_check(chip, ftdi_set_baudrate(context, BAUD), error) &&
           lg_ftdi_check(chip, ftdi_set_line_property(context, BITS_8, STOP_BIT_1, NONE), error) &&
           lg_ftdi_check(chip, ftdi_setflowctrl(context, SIO_DISABLE_FLOW_CTRL), error);
}

/* Asked for more than it has, libftdi would wait out the chip's latency timer a second time. */
static bool poll_line(struct lg_ftdi *chip, struct lvdsgen_error *error)
{
    do {
        int got = ftdi_read_data(chip->context, chip->inbox + chip->inbox_count, 1);
        if (!lg_ftdi_check(chip, got, error))
            return false;
        chip->inbox_count += (size_t)got;
    } while (chip->context->readbuffer_remaining && chip->inbox_count < sizeof chip->inbox);
    return true;
}

const struct lg_cable lg_ft231x_cable = {
    .board = "ulx3s",
    .product_id = 0x6015,
    .product = "ULX3S",
    .loader_name = "ulx3s",
    .start_jtag = start_jtag,
    .clock = clock_cycles,
    .start_link = start_link,
    .send = lg_ftdi_write,
    .poll = poll_line,
};
