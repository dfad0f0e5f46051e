#include "tests/boards/bench/serial.h"

enum {
    STEPS_PER_BIT = 8,
    STEPS_PER_BYTE = 10 * STEPS_PER_BIT,
};

static void transmit(struct serial *serial, struct fpga *fpga)
{
    if (serial->send_steps == 0 && serial->out->count) {
        serial->sending = 0x200U | (unsigned)fifo_take(serial->out) << 1;
        serial->send_steps = STEPS_PER_BYTE;
    }
    fpga->rx = true;
    if (serial->send_steps)
        fpga->rx = serial->sending >> (STEPS_PER_BYTE - serial->send_steps--) / STEPS_PER_BIT & 1;
}

static void receive(struct serial *serial, bool level)
{
    if (serial->hear_steps == 0 && level)
        return;
    if (++serial->hear_steps % STEPS_PER_BIT == STEPS_PER_BIT / 2)
        serial->hearing = serial->hearing >> 1 | (unsigned)level << 9;
    if (serial->hear_steps == STEPS_PER_BYTE - STEPS_PER_BIT / 2) {
        serial->overrun |= !fifo_put(serial->in, (uint8_t)(serial->hearing >> 1));
        serial->hear_steps = 0;
    }
}

static double step(struct serial *serial, struct fpga *fpga)
{
    double ps = 1e12 / serial->baud / STEPS_PER_BIT;
    transmit(serial, fpga);
    fpga_run(fpga, ps);
    receive(serial, !fpga->model || *fpga->model->tx);
    return ps;
}

void serial_listen(struct serial *serial, struct fpga *fpga, size_t wanted, double quiet_ps)
{
    for (double still_ps = 0; serial->in->count < wanted && still_ps < quiet_ps;) {
        still_ps += step(serial, fpga);
        if (serial->send_steps || serial->hear_steps)
            still_ps = 0;
    }
}

void serial_send(struct serial *serial, struct fpga *fpga, uint8_t byte)
{
    while (!fifo_put(serial->out, byte))
        step(serial, fpga);
}
