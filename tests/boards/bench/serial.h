/* The far end of the ULX3S's serial line: 8N1, sampled eight times a bit. */
#ifndef TEST_BENCH_SERIAL_H
#define TEST_BENCH_SERIAL_H

#include "tests/boards/bench/fifo.h"
#include "tests/boards/bench/fpga.h"

struct serial {
    double baud;
    struct fifo *out, *in; /* to the FPGA, and from it */
    bool overrun;

    unsigned sending, send_steps, hearing, hear_steps;
};

/* Until `in` holds `wanted` bytes, or nothing has moved either way for `quiet_ps`. */
void serial_listen(struct serial *serial, struct fpga *fpga, size_t wanted, double quiet_ps);

/* Waits for room in `out`. */
void serial_send(struct serial *serial, struct fpga *fpga, uint8_t byte);

#endif
