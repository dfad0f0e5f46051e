#include "tests/usb/emulator/chip.h"

#include <string.h>

enum {
    REQUEST_RESET = 0,
    REQUEST_BAUD = 3,
    REQUEST_FRAMING = 4,
    REQUEST_BIT_MODE = 11,
    FRAMING_8N1 = 8,
    STATUS_BYTES = 2,

    /* The ULX3S has JTAG on the modem lines. */
    PIN_TDO = 0x08,
    PIN_TCK = 0x20,
    PIN_TMS = 0x40,
    PIN_TDI = 0x80,
};

/* The latency timer is shortened, as the board's millisecond is. */
#define LATENCY_PS 2e7
#define BITBANG_PS 1e5

void chip_init(struct chip *chip, const struct lg_board *board, uint32_t idcode)
{
    bool is_ft2232h = strcmp(board->name, "ecp5-evn") == 0;
    *chip = (struct chip){
        .is_ft2232h = is_ft2232h,
        .packet_size = is_ft2232h ? 512 : 64,
        .fpga = {.board = board, .rx = true},
        .out.size = is_ft2232h ? 4096 : 512,
        .in.size = is_ft2232h ? 4096 : 512,
        .serial = {.baud = 9600, .out = &chip->out, .in = &chip->in},
        .dice = g_rand_new_with_seed(1),
    };
    tap_init(&chip->tap, &chip->fpga, idcode);
}

/* The FT231X's form. The FT2232H's UART is not wired to anything. */
static double baud_rate(unsigned value, unsigned index)
{
    static const unsigned eighths[] = {0, 4, 2, 1, 3, 5, 6, 7};
    unsigned code = value | (index & 1) << 16;
    if (code < 2)
        return code ? 2e6 : 3e6;
    return 3e6 / ((code & 0x3fff) + eighths[code >> 14] / 8.0);
}

bool chip_control(struct chip *chip, unsigned request, unsigned value, unsigned index)
{
    if (request == REQUEST_RESET) {
        chip->out.count = value == 2 ? chip->out.count : 0;
        chip->in.count = value == 1 ? chip->in.count : 0;
    } else if (request == REQUEST_BAUD) {
        chip->serial.baud = baud_rate(value, index);
    } else if (request == REQUEST_BIT_MODE) {
        chip->mode = value >> 8;
        chip->outputs = (uint8_t)value;
        chip->mpsse = (struct mpsse){.divide_by_5 = true, .fastest_hz = chip->mpsse.fastest_hz};
        chip->serial.send_steps = chip->serial.hear_steps = 0;
        chip->fpga.rx = true;
        return chip->mode != MODE_MPSSE || chip->is_ft2232h;
    }
    return request <= REQUEST_BIT_MODE && (request != REQUEST_FRAMING || value == FRAMING_8N1);
}

bool chip_is_hit(struct chip *chip)
{
    bool hit = chip->noise && g_rand_int(chip->dice) % chip->noise == 0;
    chip->damaged += hit;
    return hit;
}

/* In the synchronous mode each byte first samples the pins, and waits for room to do so. */
static void bit_bang(struct chip *chip)
{
    while (chip->out.count) {
        uint8_t seen = (uint8_t)(chip->pins | chip->tap.tdo * PIN_TDO);
        if (chip->mode == MODE_SYNC_BITBANG && !fifo_put(&chip->in, seen))
            return;
        chip->pins = fifo_take(&chip->out) & chip->outputs;
        tap_drive(&chip->tap, chip->pins & PIN_TCK, chip->pins & PIN_TMS, chip->pins & PIN_TDI);
        fpga_run(&chip->fpga, BITBANG_PS);
    }
}

static void work(struct chip *chip)
{
    if (chip->mode == MODE_MPSSE)
        mpsse_work(chip);
    else if (chip->mode != MODE_UART)
        bit_bang(chip);
}

static void answer_as_other_version(struct chip *chip, uint8_t byte)
{
    if (!lg_frame_decode(&chip->request, byte))
        return;
    uint32_t reply[] = {chip->request.words[0] & 0xffff0000, LG_MAGIC, chip->other_version};
    uint8_t bytes[LG_FRAME_MAX_BYTES];
    size_t count = lg_frame_encode(reply, LG_COUNT(reply), bytes);
    for (size_t i = 0; i < count; i++)
        fifo_put(&chip->in, bytes[i]);
}

static void send_serial(struct chip *chip, uint8_t byte)
{
    chip->serial_bytes++;
    if (chip->other_version && chip->tap.loads == 0)
        answer_as_other_version(chip, byte);
    else if (!chip->is_ft2232h && !chip_is_hit(chip))
        serial_send(&chip->serial, &chip->fpga, byte);
}

size_t chip_write(struct chip *chip, const uint8_t *bytes, size_t count)
{
    size_t taken = 0;
    for (; taken < count; taken++) {
        if (chip->mode == MODE_UART) {
            send_serial(chip, bytes[taken]);
            continue;
        }
        if (chip->out.count == chip->out.size)
            work(chip);
        if (!fifo_put(&chip->out, bytes[taken]))
            break;
    }
    work(chip);
    return taken;
}

static size_t read_packet(struct chip *chip, uint8_t *packet)
{
    if (chip->mode == MODE_UART && !chip->is_ft2232h)
        serial_listen(&chip->serial, &chip->fpga, chip->packet_size - STATUS_BYTES, LATENCY_PS);
    work(chip);

    packet[0] = chip->is_ft2232h ? 0x32 : 0x01;
    packet[1] = chip->serial.overrun ? 0x62 : 0x60;
    chip->serial.overrun = false;
    size_t length = STATUS_BYTES;
    for (; length < chip->packet_size && chip->in.count; length++) {
        packet[length] = fifo_take(&chip->in);
        if (chip->mode == MODE_UART && chip_is_hit(chip))
            packet[length] ^= 0x10;
    }
    return length;
}

size_t chip_read(struct chip *chip, uint8_t *bytes, size_t room)
{
    size_t length = 0;
    while (length % chip->packet_size == 0 && length + chip->packet_size <= room)
        length += read_packet(chip, bytes + length);
    return length;
}
