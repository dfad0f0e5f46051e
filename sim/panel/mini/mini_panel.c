#include "sim/panel/mini/mini_panel.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sim/panel/backlight_check.h"
#include "sim/panel/mini/gate_register.h"
#include "sim/panel/mini/rail_check.h"
#include "sim/panel/mini/source_bus.h"
#include "sim/panel/mini/source_strobes.h"
#include "sim/panel/power_check.h"

static const struct lg_quantity line_total = {"line-total", "the line total", "clocks"},
                                frame_total = {"frame-total", "the frame total", "lines"},
                                frame_rate = {"frame-rate", "the frame rate", "Hz"};

struct row {
    bool written; /* in this power cycle */
    struct lg_polarity polarity;
};

struct mini_panel {
    struct lg_virtual_panel panel;
    struct lvdsgen_panel profile;
    unsigned width, height;
    double nominal_line_ps;
    uint32_t levels;
    bool had_pins;

    struct lg_source_bus buses[2];
    struct lg_source_strobes strobes;
    struct lg_gate_register gate;
    struct lg_rail_check rails;
    struct lg_power_check power;
    struct lg_backlight_check backlight;

    /* A byte for each output of the left bus, then of the right. */
    size_t bus_outputs;
    uint8_t *shifted, *latched;
    /* For even and for odd rows: the output that each sub-pixel is wired to, from the left. */
    uint16_t *wiring[2];
    struct row *rows;

    double vst_ps;
};

static void wire_columns(struct mini_panel *self)
{
    const struct lg_mini_bus *bus = &self->profile.mini.bus;
    size_t sub_pixels = (size_t)3 * self->width;

    for (unsigned parity = 0; parity < 2; parity++) {
        size_t shift = (size_t)((parity == bus->shifted_parity ? bus->shift : 0) + 3 * self->width);
        for (size_t n = 0; n < sub_pixels; n++) {
            size_t output = (n + shift) % sub_pixels;
            size_t x = bus->mirror ? self->width - 1 - n / 3 : n / 3;
            size_t colour = bus->swap_red_blue ? 2 - n % 3 : n % 3;
            if (bus->swap_halves)
                output = (output + self->bus_outputs) % (2 * self->bus_outputs);
            self->wiring[parity][3 * x + colour] = (uint16_t)output;
        }
    }
}

static void close_row(struct mini_panel *self, unsigned y)
{
    struct lg_findings *findings = &self->panel.findings;
    const uint16_t *wire = self->wiring[y % 2];
    const uint8_t *columns = self->latched;
    uint32_t *pixel = self->panel.picture->pixels + (size_t)y * self->width;

    if (self->levels & LG_PIN_BIT(LG_PIN_SOE))
        lg_violate(findings, "gate-in-soe",
                   "the gate of row %u closed during SOE, while the columns were changing", y);
    for (unsigned x = 0; x < self->width; x++, wire += 3)
        pixel[x] = lg_pixel_at_depth(
            lg_pixel(columns[wire[0]], columns[wire[1]], columns[wire[2]]) << 2, 8);

    struct row *row = &self->rows[y];
    struct lg_polarity now = self->strobes.latched;
    if (row->written && (row->polarity.pol == now.pol || row->polarity.two_dot != now.two_dot))
        lg_violate(findings, "polarity",
                   "sub-pixels of row %u kept their polarity from one frame to the next", y);
    *row = (struct row){true, now};
}

static void start_scan(struct mini_panel *self, double now_ps)
{
    struct lg_findings *findings = &self->panel.findings;
    double frame_ps = now_ps - self->vst_ps;

    lg_measure(findings, &line_total, round(self->strobes.line_ps / self->buses[0].clock_ps), NULL);
    lg_measure(findings, &frame_total, round(frame_ps / self->strobes.line_ps), NULL);
    lg_measure(findings, &frame_rate, 1e12 / frame_ps, NULL);
    lg_backlight_check_frame(&self->backlight, now_ps);
    self->vst_ps = now_ps;
}

static void end_frame(struct mini_panel *self)
{
    if (self->strobes.gsp_lines == 0)
        lg_violate(&self->panel.findings, "gsp-missing", "a frame had no SOE with GSP high");
    self->strobes.gsp_lines = 0;
    self->panel.frames_whole++;
    if (self->panel.on_frame)
        self->panel.on_frame(self->panel.context, &self->panel);
}

static void drive_glass(struct mini_panel *self, double now_ps, uint32_t changed)
{
    uint32_t soe = LG_PIN_BIT(LG_PIN_SOE);

    /* OPT_N falls when the drivers' signals are switched off: a pulse cut short then is no pulse.
     */
    if (changed & ~self->levels & LG_PIN_BIT(LG_PIN_OPT_N))
        changed &= ~(soe | LG_PIN_BIT(LG_PIN_POL) | LG_PIN_BIT(LG_PIN_GSP));

    lg_source_strobes_pins(&self->strobes, now_ps, self->levels, changed);
    for (unsigned side = 0; side < 2 && changed & soe; side++)
        lg_source_bus_soe(&self->buses[side], now_ps, self->levels & soe);
    if (changed & self->levels & soe)
        memcpy(self->latched, self->shifted, 2 * self->bus_outputs);

    struct lg_gate_events events =
        lg_gate_register_pins(&self->gate, now_ps, self->nominal_line_ps, self->levels, changed);
    if (events.started)
        start_scan(self, now_ps);
    self->panel.frames_begun += events.first_opens;
    for (size_t i = 0; i < events.closed_count; i++)
        close_row(self, events.closed[i]);
    if (events.last_closes)
        end_frame(self);
}

/* The drivers and the glass remember nothing from one power cycle to the next. */
static void discharge(struct mini_panel *self)
{
    const struct lg_mini *mini = &self->profile.mini;
    struct lg_findings *findings = &self->panel.findings;

    lg_source_bus_init(&self->buses[0], mini, findings, LG_MINI_LEFT_BUS, self->shifted,
                       self->bus_outputs);
    lg_source_bus_init(&self->buses[1], mini, findings, LG_MINI_RIGHT_BUS,
                       self->shifted + self->bus_outputs, self->bus_outputs);
    lg_source_strobes_init(&self->strobes, &mini->limits, findings);
    lg_gate_register_init(&self->gate, mini, self->height, findings);
    memset(self->rows, 0, self->height * sizeof *self->rows);
    self->vst_ps = NAN;
}

/* For the backlight, there is a picture while the last step of the sequence goes on. */
static void follow_picture(struct mini_panel *self, struct lg_moment now, uint32_t fell)
{
    const struct lg_rail_step *last =
        &self->rails.steps[self->profile.mini.power.order[LG_MINI_STEPS - 1]];
    double frame_ps = self->nominal_line_ps * lg_axis_total(self->profile.timing.v);
    bool going_on = last->seen && now.signal_ps - last->last.signal_ps < 2 * frame_ps &&
                    !(fell & LG_PIN_BIT(LG_PIN_SUPPLY));

    if (going_on != self->power.data_valid)
        lg_power_check_data(&self->power, going_on ? now : last->last, going_on);
}

static void join(struct mini_panel *self, struct lg_moment now, uint32_t levels)
{
    self->levels = levels;
    self->gate.bias_seen = true;
    lg_rail_check_join(&self->rails, now, levels);
    lg_power_check_join(&self->power, levels);
    lg_backlight_check_join(&self->backlight, levels);
}

static void take_pins(struct lg_probe *probe, struct lg_moment now, uint32_t levels)
{
    struct mini_panel *self = (struct mini_panel *)probe;
    if (self->panel.joined_late && !self->had_pins)
        join(self, now, levels);
    self->had_pins = true;

    uint32_t changed = levels ^ self->levels;
    self->levels = levels;
    drive_glass(self, now.signal_ps, changed);
    lg_rail_check_pins(&self->rails, now, levels);
    follow_picture(self, now, changed & ~levels);
    lg_power_check_pins(&self->power, now, levels);
    lg_backlight_check_pins(&self->backlight, now, levels);
    if (changed & ~levels & LG_PIN_BIT(LG_PIN_SUPPLY))
        discharge(self);
}

static void take_pairs(struct lg_probe *probe, struct lg_moment start, double bit_ps,
                       const uint32_t *samples, size_t count)
{
    struct mini_panel *self = (struct mini_panel *)probe;

    for (unsigned side = 0; side < 2; side++) {
        struct lg_source_bus *bus = &self->buses[side];
        lg_source_bus_samples(bus, start.signal_ps, bit_ps, samples, count);
        if (bus->last_clock_edge_ps >= start.signal_ps)
            lg_rail_check_clock(&self->rails,
                                (struct lg_moment){bus->last_clock_edge_ps, start.skipped_ps});
    }
}

static void free_panel(struct lg_virtual_panel *panel)
{
    struct mini_panel *self = (struct mini_panel *)panel;
    lvdsgen_image_free(panel->picture);
    free(self->shifted);
    free(self->wiring[0]);
    free(self->rows);
    free(self);
}

struct lg_virtual_panel *lg_mini_panel_new(const struct lvdsgen_panel *profile,
                                           struct lvdsgen_error *error)
{
    struct mini_panel *self = lg_alloc(1, sizeof *self, error);
    if (!self)
        return NULL;
    self->panel.probe = (struct lg_probe){.pairs = take_pairs, .pins = take_pins};
    self->panel.free = free_panel;
    self->panel.mapping = profile->mapping;
    self->profile = *profile;
    self->width = profile->timing.h.active;
    self->height = profile->timing.v.active;
    self->nominal_line_ps = 1e12 * lg_axis_total(profile->timing.h) / profile->timing.clock_hz;
    self->bus_outputs = (size_t)3 * ((self->width + 1) / 2);

    size_t outputs = 2 * self->bus_outputs;
    self->panel.picture = lg_image_new(self->width, self->height, 8, error);
    self->shifted = lg_alloc(2, outputs, error);
    self->wiring[0] = lg_alloc(2 * outputs, sizeof *self->wiring[0], error);
    self->rows = lg_alloc(self->height, sizeof *self->rows, error);
    if (!self->panel.picture || !self->shifted || !self->wiring[0] || !self->rows) {
        free_panel(&self->panel);
        return NULL;
    }
    self->latched = self->shifted + outputs;
    self->wiring[1] = self->wiring[0] + outputs;

    wire_columns(self);
    discharge(self);
    lg_rail_check_init(&self->rails, &self->profile, &self->panel.findings);
    lg_power_check_init(&self->power, &self->profile.power, &self->panel.findings);
    lg_backlight_check_init(&self->backlight, &self->profile.backlight, &self->panel.findings);
    return &self->panel;
}

void lg_mini_panel_polarity(const struct lg_virtual_panel *panel, struct lvdsgen_image *map)
{
    const struct mini_panel *self = (const struct mini_panel *)panel;
    uint32_t *pixel = map->pixels;

    for (unsigned y = 0; y < self->height; y++) {
        const uint16_t *wire = self->wiring[y % 2];
        for (unsigned x = 0; x < self->width; x++) {
            unsigned level[3];
            for (unsigned colour = 0; colour < 3; colour++)
                level[colour] =
                    lg_output_is_positive(self->rows[y].polarity, *wire++ % self->bus_outputs)
                        ? LG_CHANNEL_MAX
                        : 0;
            *pixel++ = lg_pixel(level[0], level[1], level[2]);
        }
    }
}
