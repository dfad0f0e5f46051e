/* The FT2232H's serial engine, as far as JTAG uses it. */
#include <math.h>

#include "tests/usb/emulator/chip.h"

enum {
    /* The bits of a shift command. */
    BIT_COUNT = 0x02,
    LSB_FIRST = 0x08,
    WRITES = 0x10,
    READS = 0x20,
    WRITES_TMS = 0x40,
    NOT_A_SHIFT = 0x80,

    SET_LOW = 0x80,
    GET_LOW = 0x81,
    SET_HIGH = 0x82,
    GET_HIGH = 0x83,
    SET_DIVISOR = 0x86,
    FAST_CLOCK = 0x8a,
    SLOW_CLOCK = 0x8b,
    CLOCK_BITS = 0x8e,
    CLOCK_BYTES = 0x8f,
    LAST_OPCODE = 0x97,
    BAD_COMMAND = 0xfa,

    PIN_TDI = 0x02,
    PIN_TMS = 0x08,
};

static bool cycle(struct chip *chip)
{
    struct mpsse *mpsse = &chip->mpsse;
    double hz = (mpsse->divide_by_5 ? 6e6 : 30e6) / (mpsse->divisor + 1);
    mpsse->fastest_hz = fmax(mpsse->fastest_hz, hz);

    tap_drive(&chip->tap, false, mpsse->tms, mpsse->tdi);
    fpga_run(&chip->fpga, 0.5e12 / hz);
    bool tdo = tap_drive(&chip->tap, true, mpsse->tms, mpsse->tdi);
    fpga_run(&chip->fpga, 0.5e12 / hz);
    tap_drive(&chip->tap, false, mpsse->tms, mpsse->tdi);
    return tdo;
}

static void shift(struct chip *chip, unsigned bits)
{
    struct mpsse *mpsse = &chip->mpsse;
    unsigned opcode = mpsse->opcode, heard = 0;
    unsigned data = opcode & (WRITES | WRITES_TMS) ? fifo_take(&chip->out) : 0;
    bool on_link = chip->tap.user_bits && !(opcode & BIT_COUNT) && chip->fpga.model;
    if (on_link && chip_is_hit(chip))
        data ^= 0x10;

    if (opcode & WRITES_TMS)
        mpsse->tdi = data >> 7;
    for (unsigned i = 0; i < bits; i++) {
        bool bit = data >> (opcode & LSB_FIRST ? i : 7 - i) & 1;
        if (opcode & WRITES_TMS)
            mpsse->tms = bit;
        else if (opcode & WRITES)
            mpsse->tdi = bit;
        unsigned tdo = cycle(chip);
        heard = opcode & LSB_FIRST ? heard >> 1 | tdo << 7 : heard << 1 | tdo;
    }
    if (opcode & READS)
        fifo_put(&chip->in, (uint8_t)(heard ^ (on_link && chip_is_hit(chip) ? 0x10 : 0)));
}

/* With its opcode, and without the data of a shift of whole bytes. */
static size_t command_length(unsigned opcode)
{
    if (!(opcode & NOT_A_SHIFT))
        return opcode & BIT_COUNT && !(opcode & (WRITES | WRITES_TMS)) ? 2 : 3;
    if (opcode == SET_LOW || opcode == SET_HIGH || opcode == SET_DIVISOR || opcode == CLOCK_BYTES)
        return 3;
    return opcode == CLOCK_BITS ? 2 : 1;
}

static void carry_out(struct chip *chip)
{
    struct mpsse *mpsse = &chip->mpsse;
    unsigned opcode = mpsse->opcode = fifo_take(&chip->out), operand = 0;
    if (!(opcode & NOT_A_SHIFT) && opcode & BIT_COUNT) {
        shift(chip, fifo_take(&chip->out) + 1U);
        return;
    }
    for (unsigned i = 0; i + 1 < command_length(opcode); i++)
        operand |= (unsigned)fifo_take(&chip->out) << 8 * i;

    if (!(opcode & NOT_A_SHIFT)) {
        mpsse->bytes_left = operand + 1;
    } else if (opcode == SET_LOW) {
        mpsse->tdi = operand & PIN_TDI;
        mpsse->tms = operand & PIN_TMS;
    } else if (opcode == GET_LOW || opcode == GET_HIGH) {
        fifo_put(&chip->in, 0);
    } else if (opcode == SET_DIVISOR) {
        mpsse->divisor = operand;
    } else if (opcode == FAST_CLOCK || opcode == SLOW_CLOCK) {
        mpsse->divide_by_5 = opcode == SLOW_CLOCK;
    } else if (opcode == CLOCK_BITS || opcode == CLOCK_BYTES) {
        for (unsigned left = (operand + 1) * (opcode == CLOCK_BYTES ? 8 : 1); left; left--)
            cycle(chip);
    } else if (opcode > LAST_OPCODE) {
        fifo_put(&chip->in, BAD_COMMAND);
        fifo_put(&chip->in, (uint8_t)opcode);
    }
}

void mpsse_work(struct chip *chip)
{
    struct mpsse *mpsse = &chip->mpsse;
    while (chip->in.count < chip->in.size) {
        if (mpsse->bytes_left) {
            if (mpsse->opcode & WRITES && chip->out.count == 0)
                return;
            shift(chip, 8);
            mpsse->bytes_left--;
        } else if (chip->out.count && chip->out.count >= command_length(fifo_peek(&chip->out, 0))) {
            carry_out(chip);
        } else {
            return;
        }
    }
}
