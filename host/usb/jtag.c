#include "host/usb/jtag.h"

#include <string.h>

#include "host/base/error.h"
#include "register_map.h"

/* Lattice FPGA-TN-02039. */
enum {
    READ_ID = 0xe0,
    USERCODE = 0xc0,
    READ_STATUS = 0x3c,
    ER1 = 0x32,

    STATUS_DONE = 1 << 8,
    STATUS_CONFIGURING = 1 << 9,
};

static const struct {
    uint32_t idcode;
    const char *board, *part;
} parts[] = {
    {0x81113043, "ecp5-evn", "LFE5UM5G-85F"}, {0x21111043, "ulx3s", "LFE5U-12F"},
    {0x41111043, "ulx3s", "LFE5U-25F"},       {0x41112043, "ulx3s", "LFE5U-45F"},
    {0x41113043, "ulx3s", "LFE5U-85F"},
};

const char *lg_design_name(enum lg_design design)
{
    static const char *const names[] = {"none", "foreign", "lvdsgen"};
    return names[design];
}

static void append(struct lg_jtag_cycles *cycles, unsigned count, uint64_t tms, uint64_t tdi)
{
    cycles->tms |= tms << cycles->count;
    cycles->tdi |= tdi << cycles->count;
    cycles->count += count;
}

static struct lg_jtag_cycles select_register(unsigned instruction)
{
    struct lg_jtag_cycles cycles = {0};
    append(&cycles, 4, 0x3, 0);            /* Run-Test/Idle to Shift-IR */
    append(&cycles, 8, 0x80, instruction); /* to Exit1-IR */
    append(&cycles, 4, 0x1, 0);            /* to Run-Test/Idle, where the instruction acts */
    append(&cycles, 3, 0x1, 0);            /* to Shift-DR */
    return cycles;
}

static bool read_register(struct lg_ftdi *chip, unsigned instruction, uint32_t *value,
                          struct lvdsgen_error *error)
{
    struct lg_jtag_cycles cycles = select_register(instruction);
    unsigned first = cycles.count;
    append(&cycles, 32, 1U << 31, 0); /* to Exit1-DR */
    append(&cycles, 2, 0x1, 0);       /* to Run-Test/Idle */
    bool ok = chip->device.cable->clock(chip, &cycles, error);
    *value = (uint32_t)(cycles.tdo >> first);
    return ok;
}

static bool find_part(const struct lg_ftdi *chip, uint32_t idcode, const char **part,
                      struct lvdsgen_error *error)
{
    for (size_t i = 0; i < LG_COUNT(parts); i++) {
        *part = parts[i].part;
        if (parts[i].idcode == idcode && strcmp(parts[i].board, chip->device.board->name) == 0)
            return true;
    }
    if (idcode == 0 || idcode == UINT32_MAX)
        return lg_device_fault(error, "%s: no FPGA answers on JTAG. Check the board's power",
                               chip->name);
    return lg_device_fault(error, "%s: its JTAG ID, 0x%08x, is not that of this board's FPGA",
                           chip->name, idcode);
}

bool lg_jtag_identify(struct lg_ftdi *chip, struct lg_fpga *fpga, struct lvdsgen_error *error)
{
    const struct lg_cable *cable = chip->device.cable;
    struct lg_jtag_cycles reset_to_idle = {.tms = 0x1f, .count = 6};
    uint32_t idcode, status, usercode;
    if (!cable->start_jtag(chip, error) || !cable->clock(chip, &reset_to_idle, error) ||
        !read_register(chip, READ_ID, &idcode, error) ||
        !find_part(chip, idcode, &fpga->part, error) ||
        !read_register(chip, READ_STATUS, &status, error) ||
        !read_register(chip, USERCODE, &usercode, error))
        return false;

    if ((status & (STATUS_DONE | STATUS_CONFIGURING)) != STATUS_DONE)
        fpga->design = LG_DESIGN_NONE;
    else
        fpga->design = usercode == LG_MAGIC ? LG_DESIGN_LVDSGEN : LG_DESIGN_FOREIGN;
    return true;
}

bool lg_jtag_enter_user(struct lg_ftdi *chip, struct lvdsgen_error *error)
{
    struct lg_jtag_cycles cycles = select_register(ER1);
    return chip->device.cable->clock(chip, &cycles, error);
}
