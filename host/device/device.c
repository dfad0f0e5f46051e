/* Meeting the gateware, reading its state, and waiting for it. */
#include "host/device/device.h"

#include <math.h>
#include <stdlib.h>

#include "host/base/error.h"

enum {
    SLOWEST_POLL_MS = 50,
    COMMIT_TIMEOUT_MS = 5000, /* a frame, at any rate that a panel could show */
};

enum lg_gateware lg_device_probe(struct lg_link *link, uint32_t registers[LG_REGISTER_COUNT],
                                 struct lvdsgen_error *error)
{
    /* ID and VERSION are the only registers that every version has. */
    if (!lg_link_read(link, LG_INFO_BASE, 2, registers, error))
        return LG_GATEWARE_SILENT;

    unsigned version = lg_get(registers, LG_VERSION_PROTOCOL);
    if (lg_get(registers, LG_ID_MAGIC) != LG_MAGIC || version != LG_PROTOCOL) {
        lg_error_set(error, LVDSGEN_DEVICE_FAULT,
                     "%s: the gateware is of version %u, and this program needs version %u",
                     link->transport->name, version, LG_PROTOCOL);
        return LG_GATEWARE_OTHER_VERSION;
    }
    return lg_link_read(link, LG_INFO_BASE, LG_INFO_WORDS, registers, error) ? LG_GATEWARE_OURS
                                                                             : LG_GATEWARE_SILENT;
}

struct lvdsgen_device *lg_device_new(struct lg_transport *transport, struct lvdsgen_error *error)
{
    struct lvdsgen_device *device = lg_alloc(1, sizeof *device, error);
    if (device) {
        lg_link_init(&device->link, transport);
        if (lg_device_probe(&device->link, device->registers, error) == LG_GATEWARE_OURS)
            return device;
    }
    transport->close(transport);
    free(device);
    return NULL;
}

void lvdsgen_device_close(struct lvdsgen_device *device)
{
    if (device)
        device->link.transport->close(device->link.transport);
    free(device);
}

bool lvdsgen_device_wait(struct lvdsgen_device *device, unsigned ms, struct lvdsgen_error *error)
{
    return device->link.transport->wait(device->link.transport, ms, error);
}

bool lg_device_poll(struct lvdsgen_device *device, struct lvdsgen_error *error)
{
    return lg_link_read(&device->link, LG_INFO_BASE, LG_POWER_ON.address + 1, device->registers,
                        error);
}

static bool check_faults(const struct lvdsgen_device *device, struct lvdsgen_error *error)
{
    const char *name = device->link.transport->name;
    if (lg_get(device->registers, LG_STATUS_CLOCK_FAULT))
        return lg_device_fault(error, "%s: the pixel clock failed, so the panel was powered down",
                               name);
    if (lg_get(device->registers, LG_STATUS_LAMP_FAULT))
        return lg_device_fault(error, "%s: the panel reported a lamp fault, and was powered down",
                               name);
    return true;
}

bool lg_device_await(struct lvdsgen_device *device, struct lg_field field, bool value,
                     unsigned timeout_ms, const char *what, struct lvdsgen_error *error)
{
    /* Short waits are answered promptly, and long ones without a flood of requests. */
    for (unsigned waited = 0, pause = 1;; waited += pause) {
        if (!lg_device_poll(device, error) || (value && !check_faults(device, error)))
            return false;
        if (lg_get(device->registers, field) == value)
            return true;
        if (waited >= timeout_ms)
            return lg_device_fault(error, "%s: waited %u ms for %s%s", device->link.transport->name,
                                   waited, what,
                                   lg_get(device->registers, LG_STATUS_CLOCK_OK)
                                       ? ""
                                       : "; the pixel clock is not running as it should");
        pause = waited < 8 * SLOWEST_POLL_MS ? 1 + waited / 8 : SLOWEST_POLL_MS;
        if (!lvdsgen_device_wait(device, pause, error))
            return false;
    }
}

bool lg_device_await_commit(struct lvdsgen_device *device, struct lvdsgen_error *error)
{
    return lg_device_await(device, LG_STATUS_PENDING, false, COMMIT_TIMEOUT_MS,
                           "new settings to take effect", error);
}

bool lg_device_restart(struct lvdsgen_device *device, struct lvdsgen_error *error)
{
    return lg_link_write(&device->link, LG_COMMIT_BASE, 1, device->registers, error);
}

struct lg_capacity lg_device_capacity(const struct lvdsgen_device *device)
{
    if (device->link.transport->board)
        return device->link.transport->board->capacity;
    return (struct lg_capacity){
        .index_bits = lg_get(device->registers, LG_CAPACITY_INDEX_BITS),
        .entry_bits = lg_get(device->registers, LG_CAPACITY_ENTRY_BITS),
        .cell_bits = lg_get(device->registers, LG_CAPACITY_CELL_BITS),
    };
}

double lg_device_measured_hz(const struct lvdsgen_device *device, struct lg_field cycles)
{
    const uint32_t *registers = device->registers;
    return ldexp((double)lg_get(registers, cycles) * lg_get(registers, LG_CONTROL_CLOCK_HZ),
                 -(int)lg_get(registers, LG_CONTROL_CLOCK_WINDOW_BITS));
}

bool lg_device_status(struct lvdsgen_device *device, struct lg_device_status *status,
                      struct lvdsgen_error *error)
{
    const uint32_t *registers = device->registers;
    if (!lg_link_read(&device->link, LG_INFO_BASE, LG_PWM_HIGH_CLOCKS.address + 1,
                      device->registers, error))
        return false;

    double word_hz = lg_device_measured_hz(device, LG_WORD_CLOCK_CYCLES);
    double period = lg_get(registers, LG_PWM_PERIOD);
    *status = (struct lg_device_status){
        .board = lg_board_with_id(lg_get(registers, LG_BOARD_ID)),
        .ports = lg_get(registers, LG_BOARD_PORTS),
        .capacity = lg_device_capacity(device),
        .word_hz = word_hz,
        .serial_hz = lg_device_measured_hz(device, LG_SERIAL_CLOCK_CYCLES),
        .clock_ok = lg_get(registers, LG_STATUS_CLOCK_OK),
        .requested = lg_get(registers, LG_POWER_ON),
        .supply = lg_get(registers, LG_STATUS_SUPPLY),
        .data = lg_get(registers, LG_STATUS_DATA),
        .backlight = lg_get(registers, LG_STATUS_LAMP),
        .clock_fault = lg_get(registers, LG_STATUS_CLOCK_FAULT),
        .lamp_fault = lg_get(registers, LG_STATUS_LAMP_FAULT),
        .duty_held = lg_get(registers, LG_STATUS_CLAMPED),
        .mini = lg_get(registers, LG_INTERFACE_MINI),
        .width = lg_get(registers, LG_SIZE_WIDTH),
        .height = lg_get(registers, LG_SIZE_HEIGHT),
        .duty_percent =
            period > 0 ? fmin(100, 100.0 * lg_get(registers, LG_PWM_HIGH_CLOCKS) / period) : 0,
    };
    if (status->width)
        status->refresh_hz =
            word_hz / (lg_get(registers, LG_TOTAL_H) + 1) / (lg_get(registers, LG_TOTAL_V) + 1);
    for (unsigned i = 0; i + 1 < sizeof status->panel; i++)
        status->panel[i] = (char)(lg_get(registers, LG_NOTE_TEXT(i / 4)) >> 8 * (i % 4));
    return true;
}
