/*
 * Taking a device from whatever state it is in to showing a scene, or to off. An earlier host may
 * have been killed at any point, so everything is decided from what the gateware reports.
 */
#include <math.h>
#include <string.h>

#include "host/base/error.h"
#include "host/device/device.h"

enum {
    LOCK_TIMEOUT_MS = 200,
    /* Steps also wait for a frame's end; and the rules in force may be an earlier panel's. */
    SEQUENCE_SLACK_MS = 5000 + LG_MAX_DELAY_MS,
};

bool lg_device_check_confirmed(const struct lvdsgen_panel *panel, struct lvdsgen_error *error)
{
    if (panel->interface != LG_MINI_LVDS || panel->mini.power.confirmed)
        return true;
    return lg_bad_input(
        error,
        "%s: the order of its rails is assumed, not taken from the datasheet, and a "
        "wrong order can destroy the panel. Check mini-power.order against both of "
        "the datasheet's power figures; then pass --confirm-rail-order, or put "
        "'confirmed = yes' under [mini-power] in a copy of the profile",
        panel->name);
}

bool lg_device_check(const struct lvdsgen_device *device, const struct lvdsgen_panel *panel,
                     const struct lvdsgen_scene *scene, struct lg_plan *plan,
                     struct lvdsgen_error *error)
{
    const struct lg_transport *transport = device->link.transport;
    if (!lg_panel_validate(panel, error) ||
        (!transport->simulated && !lg_device_check_confirmed(panel, error)))
        return false;

    plan->control_hz = lg_get(device->registers, LG_CONTROL_CLOCK_HZ);
    plan->word_hz = lg_panel_word_hz(panel);
    if (transport->board && !lg_board_word_clock(transport->board, panel, &plan->word_hz, error))
        return false;
    return lg_scene_check_fit(scene, lg_device_capacity(device), error) &&
           lg_plan_make(plan, panel, scene, error);
}

static bool request_power(struct lvdsgen_device *device, bool on, struct lvdsgen_error *error)
{
    lg_put(device->registers, LG_POWER_ON, on);
    return lg_link_write(&device->link, LG_POWER_ON.address, 1, device->registers, error);
}

bool lvdsgen_device_off(struct lvdsgen_device *device, struct lvdsgen_error *error)
{
    return request_power(device, false, error) &&
           lg_link_read(&device->link, LG_POWER_BASE, LG_POWER_WORDS, device->registers, error) &&
           lg_device_await(device, LG_STATUS_SUPPLY, false,
                           lg_power_cycle_ms(device->registers) + SEQUENCE_SLACK_MS,
                           "the supply to go off", error) &&
           /* After a clock fault the inverter may outlast the supply. */
           lg_device_await(device, LG_STATUS_INVERTER, false, lg_power_cycle_ms(device->registers),
                           "the inverter to go off", error);
}

static bool counts(const struct lvdsgen_device *device, struct lg_field cycles, double hz)
{
    const uint32_t *registers = device->registers;
    double window_s = ldexp(1, (int)lg_get(registers, LG_CONTROL_CLOCK_WINDOW_BITS)) /
                      lg_get(registers, LG_CONTROL_CLOCK_HZ);
    return fabs(lg_get(registers, cycles) - hz * window_s) <= 3;
}

/* Both clocks are made from the control clock, so only counting separates them from the plan. */
static bool has_clocks(const struct lvdsgen_device *device, const struct lg_plan *plan)
{
    double bits = lg_get(plan->registers, LG_INTERFACE_MINI) ? 8 : 7;
    return counts(device, LG_WORD_CLOCK_CYCLES, plan->word_hz) &&
           counts(device, LG_SERIAL_CLOCK_CYCLES, plan->word_hz * bits / 4);
}

static bool change_clocks(struct lvdsgen_device *device, const struct lvdsgen_panel *panel,
                          const struct lg_plan *plan, struct lvdsgen_error *error)
{
    struct lg_transport *transport = device->link.transport;

    device->pages = (struct lg_pages){0};
    if (!transport->set_clock(transport, panel, error) ||
        lg_device_probe(&device->link, device->registers, error) != LG_GATEWARE_OURS)
        return false;

    for (unsigned waited = 0; !has_clocks(device, plan); waited++) {
        if (waited == LOCK_TIMEOUT_MS)
            return lg_device_fault(
                error,
                "%s: the word clock measures %.4f MHz, not %.4f MHz, with a serial "
                "clock of %.4f MHz; the panel stays off",
                transport->name, lg_device_measured_hz(device, LG_WORD_CLOCK_CYCLES) / 1e6,
                plan->word_hz / 1e6, lg_device_measured_hz(device, LG_SERIAL_CLOCK_CYCLES) / 1e6);
        if (!lvdsgen_device_wait(device, 1, error) || !lg_device_poll(device, error))
            return false;
    }
    return true;
}

/*
 * A select pin must be steady from before the data, so a change to one needs a power cycle.
 * The rules are written only while the panel is off, so if it is on, these are the ones in force.

 */
static bool can_stay_on(const struct lvdsgen_device *device, const struct lg_plan *plan)
{
    const uint32_t *registers = device->registers;
    return lg_get(registers, LG_POWER_ON) && lg_get(registers, LG_STATUS_SUPPLY) &&
           !lg_get(registers, LG_STATUS_CLOCK_FAULT) && !lg_get(registers, LG_STATUS_LAMP_FAULT) &&
           has_clocks(device, plan) &&
           registers[LG_SELECT_MAPPING.address] == plan->registers[LG_SELECT_MAPPING.address] &&
           memcmp(registers + LG_POWER_BASE, plan->registers + LG_POWER_BASE,
                  LG_POWER_WORDS * sizeof *registers) == 0;
}

static bool prepare_power(struct lvdsgen_device *device, const struct lvdsgen_panel *panel,
                          const struct lg_plan *plan, struct lvdsgen_error *error)
{
    if (!lg_link_read(&device->link, LG_INFO_BASE, LG_COMMIT_BASE, device->registers, error))
        return false;
    if (can_stay_on(device, plan))
        return true;
    return lvdsgen_device_off(device, error) &&
           (has_clocks(device, plan) || change_clocks(device, panel, plan, error)) &&
           lg_link_write(&device->link, LG_POWER_BASE, LG_POWER_WORDS, plan->registers, error);
}

static bool leave_name(struct lvdsgen_device *device, const char *name, struct lvdsgen_error *error)
{
    uint32_t registers[LG_REGISTER_COUNT] = {0};
    for (unsigned i = 0; i < 4 * LG_NOTE_COUNT && name[i]; i++)
        registers[LG_NOTE_TEXT(i / 4).address] |= (uint32_t)(unsigned char)name[i] << 8 * (i % 4);
    return lg_link_write(&device->link, LG_NOTE_TEXT(0).address, LG_NOTE_COUNT, registers, error);
}

bool lvdsgen_device_show(struct lvdsgen_device *device, const struct lvdsgen_panel *panel,
                         const struct lvdsgen_scene *scene, struct lvdsgen_error *error)
{
    struct lg_plan plan;
    return lg_device_check(device, panel, scene, &plan, error) &&
           prepare_power(device, panel, &plan, error) &&
           lg_device_load(device, &plan, scene, error) && leave_name(device, panel->name, error) &&
           request_power(device, true, error) &&
           lg_device_await(device, LG_STATUS_LAMP, true,
                           lg_power_cycle_ms(plan.registers) + SEQUENCE_SLACK_MS,
                           "the backlight to come on", error);
}
