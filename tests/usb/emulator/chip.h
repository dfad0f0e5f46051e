/* An FT2232H or an FT231X, wired as on its board. From FTDI's AN 108 and AN 232R-01. */
#ifndef TEST_EMULATOR_CHIP_H
#define TEST_EMULATOR_CHIP_H

#include "host/link/frame.h"
#include "tests/boards/bench/serial.h"
#include "tests/usb/emulator/tap.h"

enum chip_mode {
    MODE_UART = 0,
    MODE_BITBANG = 1,
    MODE_MPSSE = 2,
    MODE_SYNC_BITBANG = 4,
};

struct mpsse {
    bool divide_by_5, tms, tdi;
    unsigned divisor;
    uint8_t opcode;
    size_t bytes_left; /* of the shift in hand */
    double fastest_hz;
};

struct chip {
    bool is_ft2232h;
    size_t packet_size;
    struct fpga fpga;
    struct tap tap;

    enum chip_mode mode;
    uint8_t outputs, pins;
    struct fifo out, in; /* from the host, and to it */
    struct serial serial;
    struct mpsse mpsse;

    unsigned long serial_bytes; /* sent to the design */
    GRand *dice;
    unsigned noise; /* one in this many of the link's bytes is damaged; 0 for none */
    unsigned long damaged;

    /* Until the next load, a stand-in for gateware of this version answers on the serial line. */
    unsigned other_version;
    struct lg_frame_decoder request;
};

void chip_init(struct chip *chip, const struct lg_board *board, uint32_t idcode);

/* A vendor request. False stalls the endpoint. */
bool chip_control(struct chip *chip, unsigned request, unsigned value, unsigned index);

/* How many bytes it took: fewer than `count` when both of its buffers are full. */
size_t chip_write(struct chip *chip, const uint8_t *bytes, size_t count);

/* One transfer: packets that each start with two status bytes, up to a short one. */
size_t chip_read(struct chip *chip, uint8_t *bytes, size_t room);

/* Carries out commands until they run out, or their replies fill the buffer. */
void mpsse_work(struct chip *chip);

/* True if the noise strikes now. */
bool chip_is_hit(struct chip *chip);

#endif
