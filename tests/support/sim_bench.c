#include "tests/support/sim_bench.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/toy_transmitter.h"

struct lvdsgen_error bench_error;

void bench_fail(const char *call, const char *file, int line)
{
    print_error("%s: %s\n", call, bench_error.message);
    _fail(file, line);
    abort();
}

void bench_assert_between(double value, double least, double greatest, const char *file, int line)
{
    if (value >= least && value <= greatest)
        return;
    print_error("%.6f is not between %.6f and %.6f\n", value, least, greatest);
    _fail(file, line);
}

static void pass_pairs(struct lg_probe *recorder, struct lg_moment start, double bit_ps,
                       const uint32_t *samples, size_t count)
{
    struct lg_probe *tap = &((struct bench *)recorder)->sim->tap;
    tap->pairs(tap, start, bit_ps, samples, count);
}

static void record_pins(struct lg_probe *recorder, struct lg_moment now, uint32_t levels)
{
    struct bench *bench = (struct bench *)recorder;

    for (unsigned pin = 0; pin < LG_PIN_COUNT; pin++) {
        if (levels & ~bench->levels & LG_PIN_BIT(pin)) {
            bench->pins[pin].rose_ms = lg_moment_ms(now);
            bench->pins[pin].rises++;
        }
        if (~levels & bench->levels & LG_PIN_BIT(pin))
            bench->pins[pin].fell_ms = lg_moment_ms(now);
    }
    bench->levels = levels;
    bench->sim->tap.pins(&bench->sim->tap, now,
                         bench->tamper ? bench->tamper(bench, levels) : levels);
}

void bench_set(struct bench *bench, const char *settings)
{
    char text[1024], *rest = NULL;
    snprintf(text, sizeof text, "%s", settings);
    for (char *key = strtok_r(text, " ", &rest); key; key = strtok_r(NULL, " ", &rest)) {
        char *value = key + strcspn(key, "=");
        *value++ = '\0';
        assert_ok(lvdsgen_panel_set(bench->panel, key, value, &bench_error));
    }
}

struct bench *bench_new(const char *panel, const char *settings)
{
    struct bench *bench = lg_alloc(1, sizeof *bench, &bench_error);
    assert_ok(bench);
    assert_ok(bench->panel = lvdsgen_panel_open(panel, &bench_error));

    bench->panel->limits = (struct lg_limits){0};
    bench->panel->timing.h.active = 32;
    bench->panel->timing.v.active = 12;
    if (bench->panel->interface == LG_LVDS)
        bench->panel->timing.clock_hz = 4000000 * bench->panel->ports;
    bench_set(bench, settings);

    assert_ok(bench->sim = lvdsgen_sim_new(bench->panel, NULL, &bench_error));
    bench->device = bench->sim->device;
    bench->rig = &bench->sim->rig;
    bench->recorder = (struct lg_probe){.pairs = pass_pairs, .pins = record_pins};
    bench->rig->probe = &bench->recorder;
    for (unsigned pin = 0; pin < LG_PIN_COUNT; pin++)
        bench->pins[pin] = (struct pin_history){NAN, NAN, 0};
    return bench;
}

void bench_free(struct bench *bench)
{
    lvdsgen_sim_free(bench->sim);
    lvdsgen_scene_free(bench->scene);
    lvdsgen_panel_free(bench->panel);
    free(bench);
}

bool bench_show(struct bench *bench, const char *pattern)
{
    lvdsgen_scene_free(bench->scene);
    assert_ok(bench->scene = lvdsgen_scene_from_pattern(bench->panel, pattern, &bench_error));
    return lvdsgen_device_show(bench->device, bench->panel, bench->scene, &bench_error);
}

bool bench_capture(struct bench *bench, unsigned frames)
{
    return lvdsgen_sim_capture(bench->sim, bench->scene, frames, &bench_error);
}

double bench_now_ms(const struct bench *bench)
{
    return lg_moment_ms(bench->rig->now);
}

void bench_run(struct bench *bench, double ms)
{
    for (double end_ms = bench_now_ms(bench) + ms; bench_now_ms(bench) < end_ms;)
        lg_rig_cycle(bench->rig, true);
    lg_rig_flush(bench->rig);
}

bool bench_pin(const struct bench *bench, enum lg_pin pin)
{
    return bench->levels & LG_PIN_BIT(pin);
}

uint32_t bench_read(struct bench *bench, struct lg_field field)
{
    uint32_t *registers = bench->device->registers;
    assert_ok(lg_link_read(&bench->device->link, field.address, 1, registers, &bench_error));
    return lg_get(registers, field);
}

void bench_write(struct bench *bench, struct lg_field field, uint32_t value)
{
    uint32_t *registers = bench->device->registers;
    bench_read(bench, field);
    lg_put(registers, field, value);
    assert_ok(lg_link_write(&bench->device->link, field.address, 1, registers, &bench_error));
}

const char *bench_violations(const struct bench *bench)
{
    return rules_broken(&bench->sim->panel->findings);
}

bool bench_violates(const struct bench *bench, const char *rule)
{
    return lg_find_violation(&bench->sim->panel->findings, rule) != NULL;
}
