#include "tests/usb/emulator/tap.h"

/* IEEE 1149.1 */
enum {
    RESET,
    IDLE,
    SELECT_DR,
    CAPTURE_DR,
    SHIFT_DR,
    EXIT1_DR,
    PAUSE_DR,
    EXIT2_DR,
    UPDATE_DR,
    SELECT_IR,
    CAPTURE_IR,
    SHIFT_IR,
    EXIT1_IR,
    PAUSE_IR,
    EXIT2_IR,
    UPDATE_IR,
};

static const uint8_t next_state[][2] = {
    [RESET] = {IDLE, RESET},
    [IDLE] = {IDLE, SELECT_DR},
    [SELECT_DR] = {CAPTURE_DR, SELECT_IR},
    [CAPTURE_DR] = {SHIFT_DR, EXIT1_DR},
    [SHIFT_DR] = {SHIFT_DR, EXIT1_DR},
    [EXIT1_DR] = {PAUSE_DR, UPDATE_DR},
    [PAUSE_DR] = {PAUSE_DR, EXIT2_DR},
    [EXIT2_DR] = {SHIFT_DR, UPDATE_DR},
    [UPDATE_DR] = {IDLE, SELECT_DR},
    [SELECT_IR] = {CAPTURE_IR, RESET},
    [CAPTURE_IR] = {SHIFT_IR, EXIT1_IR},
    [SHIFT_IR] = {SHIFT_IR, EXIT1_IR},
    [EXIT1_IR] = {PAUSE_IR, UPDATE_IR},
    [PAUSE_IR] = {PAUSE_IR, EXIT2_IR},
    [EXIT2_IR] = {SHIFT_IR, UPDATE_IR},
    [UPDATE_IR] = {IDLE, SELECT_DR},
};

/* Lattice FPGA-TN-02039 */
enum {
    ISC_ERASE = 0x0e,
    ISC_DISABLE = 0x26,
    ER1 = 0x32,
    LSC_READ_STATUS = 0x3c,
    LSC_BITSTREAM_BURST = 0x7a,
    USERCODE = 0xc0,
    ISC_ENABLE = 0xc6,
    READ_ID = 0xe0,
    LSC_CHECK_BUSY = 0xf0,

    STATUS_DONE = 1 << 8,
    STATUS_ISC = 1 << 9,
    STATUS_CRC_ERROR = 3 << 23,
    OUR_USERCODE = 0x5344564c,
};

void tap_init(struct tap *tap, struct fpga *fpga, uint32_t idcode)
{
    *tap = (struct tap){
        .fpga = fpga, .idcode = idcode, .instruction = READ_ID, .burst = g_byte_array_new()};
}

void tap_wake(struct tap *tap, const struct design *design)
{
    tap->usercode = design->usercode;
    tap->done = true;
    if (design->usercode == OUR_USERCODE)
        fpga_start(tap->fpga, design->divider);
    else
        fpga_stop(tap->fpga);
}

static void capture(struct tap *tap)
{
    uint32_t status = (tap->done ? STATUS_DONE : 0U) | (tap->configuring ? STATUS_ISC : 0U) |
                      (tap->load_failed ? STATUS_CRC_ERROR : 0U);
    const uint32_t registers[][3] = {
        {READ_ID, 32, tap->idcode},
        {USERCODE, 32, tap->usercode},
        {LSC_READ_STATUS, 32, status},
        {LSC_CHECK_BUSY, 8, 0},
    };
    tap->length = 1;
    tap->shifter = 0;
    for (size_t i = 0; i < LG_COUNT(registers); i++) {
        if (registers[i][0] == tap->instruction) {
            tap->length = registers[i][1];
            tap->shifter = registers[i][2];
        }
    }
}

static bool read_burst(const struct tap *tap, struct design *design)
{
    return design_read(design, tap->burst->data, tap->burst->len, tap->idcode, tap->map_path);
}

static void obey(struct tap *tap, unsigned instruction)
{
    struct design design;
    if (tap->instruction == LSC_BITSTREAM_BURST)
        tap->load_failed = !read_burst(tap, &design);
    tap->instruction = instruction;

    if (instruction == ISC_ENABLE) {
        tap->configuring = true;
        fpga_stop(tap->fpga);
    } else if (instruction == ISC_ERASE && tap->configuring) {
        tap->done = tap->load_failed = false;
        tap->usercode = 0;
        tap->burst_bits = 0;
        g_byte_array_set_size(tap->burst, 0);
    } else if (instruction == ISC_DISABLE && tap->configuring) {
        tap->configuring = false;
        if (read_burst(tap, &design)) {
            tap->loads++;
            tap_wake(tap, &design);
        }
    }
}

static void shift_data(struct tap *tap, bool tdi)
{
    tap->user_bits += tap->instruction == ER1;
    if (tap->instruction != LSC_BITSTREAM_BURST || !tap->configuring)
        return;
    if (tap->burst_bits++ % 8 == 0)
        g_byte_array_append(tap->burst, &(uint8_t){0}, 1);
    uint8_t *byte = &tap->burst->data[tap->burst->len - 1];
    *byte = (uint8_t)(*byte << 1 | tdi);
}

static void rising_edge(struct tap *tap, bool tms, bool tdi)
{
    if (tap->state == CAPTURE_DR)
        capture(tap);
    if (tap->state == CAPTURE_IR) {
        tap->length = 8;
        tap->shifter = 1;
    }
    if (tap->state == SHIFT_DR || tap->state == SHIFT_IR)
        tap->shifter = tap->shifter >> 1 | (uint32_t)tdi << (tap->length - 1);
    if (tap->state == SHIFT_DR)
        shift_data(tap, tdi);

    tap->state = next_state[tap->state][tms];
    if (tap->state == UPDATE_IR || tap->state == RESET)
        obey(tap, tap->state == RESET ? READ_ID : tap->shifter);
}

static void show_fabric(const struct tap *tap, bool tdi)
{
    struct model *model = tap->fpga->model;
    if (!model)
        return;
    *model->jtag =
        (uint8_t)(tap->tck * MODEL_TCK | tdi * MODEL_TDI | (tap->instruction == ER1) * MODEL_ER1 |
                  (tap->state == CAPTURE_DR) * MODEL_CAPTURE |
                  (tap->state == SHIFT_DR) * MODEL_SHIFT);
    model->eval(model);
}

bool tap_drive(struct tap *tap, bool tck, bool tms, bool tdi)
{
    bool was_high = tap->tck;
    tap->tck = tck;
    show_fabric(tap, tdi);
    if (tck && !was_high) {
        rising_edge(tap, tms, tdi);
        show_fabric(tap, tdi);
    }
    if (!tck && was_high) {
        const struct model *model = tap->fpga->model;
        bool from_fabric = tap->instruction == ER1 && tap->state == SHIFT_DR;
        tap->tdo = from_fabric ? model && *model->tdo : tap->shifter & 1;
    }
    return tap->tdo;
}
