/*
 * The evaluation board: JTAG through the FT2232H's MPSSE (FTDI AN 108), and the link inside it, in
 * the line code of boards/ecp5/lvdsgen_ecp5_jtag.v.
 */
#include "host/usb/jtag.h"

enum {
    TCK = 0x01,
    TDI = 0x02,
    TMS = 0x08,
    DIVISOR_15_MHZ = 1, /* the next step, 30 MHz, is past the ECP5's 25 */
    SHIFT = MPSSE_DO_READ | MPSSE_LSB | MPSSE_WRITE_NEG,

    /* The chip stops when it holds 4 KB for us, and we read nothing until a write is over. */
    MAX_SCAN_BYTES = 2048,
    IDLE_BYTES = 192, /* 100 us, in which most replies come whole */
    MAX_LINK_BYTES = (MAX_SCAN_BYTES - IDLE_BYTES) * 8 / 9,
};

static bool start_jtag(struct lg_ftdi *chip, struct lvdsgen_error *error)
{
    static const uint8_t setup[] = {
        DIS_DIV_5, DIS_ADAPTIVE, DIS_3_PHASE, LOOPBACK_END,    TCK_DIVISOR, DIVISOR_15_MHZ,
        0,         SET_BITS_LOW, TMS,         TCK | TDI | TMS,
    };
    /* The reset drops any command that a killed program left half sent. */
    return lg_ftdi_set_mode(chip, BITMODE_RESET, 0, error) &&
           lg_ftdi_set_mode(chip, BITMODE_MPSSE, 0, error) &&
           lg_ftdi_write(chip, setup, sizeof setup, error);
}

static bool clock_cycles(struct lg_ftdi *chip, struct lg_jtag_cycles *cycles,
                         struct lvdsgen_error *error)
{
    uint8_t commands[3 * 64 + 1], replies[64], *at = commands;
    for (unsigned i = 0; i < cycles->count; i++) {
        *at++ = SHIFT | MPSSE_WRITE_TMS | MPSSE_BITMODE;
        *at++ = 0; /* one cycle */
        *at++ = (uint8_t)((cycles->tdi >> i & 1) << 7 | (cycles->tms >> i & 1));
    }
    *at++ = SEND_IMMEDIATE;
    if (!lg_ftdi_write(chip, commands, (size_t)(at - commands), error) ||
        !lg_ftdi_read_all(chip, replies, cycles->count, error))
        return false;

    for (unsigned i = 0; i < cycles->count; i++)
        cycles->tdo |= (uint64_t)(replies[i] >> 7) << i;
    return true;
}

static void hear(struct lg_ftdi *chip, const uint8_t *line, size_t length)
{
    for (size_t i = 0; i < 8 * length; i++) {
        chip->partial_byte = chip->partial_byte >> 1 | ((unsigned)line[i / 8] >> i % 8 & 1) << 8;
        if (chip->partial_byte & 1) { /* the start bit has reached the bottom */
            if (chip->inbox_count < sizeof chip->inbox)
                chip->inbox[chip->inbox_count++] = (uint8_t)(chip->partial_byte >> 1);
            chip->partial_byte = 0;
        }
    }
}

static bool scan(struct lg_ftdi *chip, const uint8_t *bytes, size_t count,
                 struct lvdsgen_error *error)
{
    size_t length = (9 * count + 7) / 8 + IDLE_BYTES;
    uint8_t command[3 + MAX_SCAN_BYTES + 1] = {SHIFT | MPSSE_DO_WRITE, (uint8_t)(length - 1),
                                               (uint8_t)((length - 1) >> 8)};
    uint8_t *line = command + 3;
    for (size_t i = 0; i < count; i++) {
        unsigned bits = ((unsigned)bytes[i] << 1 | 1) << 9 * i % 8;
        line[9 * i / 8] |= (uint8_t)bits;
        line[9 * i / 8 + 1] |= (uint8_t)(bits >> 8);
    }
    line[length] = SEND_IMMEDIATE;

    if (!lg_ftdi_write(chip, command, 3 + length + 1, error) ||
        !lg_ftdi_read_all(chip, line, length, error))
        return false;
    hear(chip, line, length);
    return true;
}

static bool send_bytes(struct lg_ftdi *chip, const uint8_t *bytes, size_t count,
                       struct lvdsgen_error *error)
{
    for (size_t sent = 0; sent < count; sent += MAX_LINK_BYTES)
        if (!scan(chip, bytes + sent, count - sent < MAX_LINK_BYTES ? count - sent : MAX_LINK_BYTES,
                  error))
            return false;
    return true;
}

static bool poll_line(struct lg_ftdi *chip, struct lvdsgen_error *error)
{
    return scan(chip, NULL, 0, error);
}

/* The gateware hears nothing until it has sent any reply that it owes an earlier program. */
static bool start_link(struct lg_ftdi *chip, struct lvdsgen_error *error)
{
    return lg_jtag_enter_user(chip, error) && poll_line(chip, error);
}

const struct lg_cable lg_ft2232h_cable = {
    .board = "ecp5-evn",
    .product_id = 0x6010,
    .product = "Lattice ECP5 Evaluation Board",
    .loader_name = "ecp5_evn",
    .start_jtag = start_jtag,
    .clock = clock_cycles,
    .start_link = start_link,
    .send = send_bytes,
    .poll = poll_line,
};
