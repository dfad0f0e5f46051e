/* The simulator with a small panel, and a record of its pins, for tests of the gateware. */
#ifndef TESTS_SIM_BENCH_H
#define TESTS_SIM_BENCH_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "host/device/device.h"
#include "sim/core/simulator.h"

struct pin_history {
    double rose_ms, fell_ms; /* the last time, skipped time included; NaN if never */
    unsigned rises;
};

struct bench {
    struct lg_probe recorder; /* between the rig and the simulator's own tap */
    struct lvdsgen_panel *panel;
    struct lvdsgen_scene *scene;
    struct lvdsgen_sim *sim;
    struct lvdsgen_device *device;
    struct lg_rig *rig;

    uint32_t levels;
    struct pin_history pins[LG_PIN_COUNT];
    /* May be set: every change of the pins passes through it on its way to the virtual panel. */
    uint32_t (*tamper)(struct bench *bench, uint32_t levels);
};

/* Filled in by every call that fails. */
extern struct lvdsgen_error bench_error;

#define assert_ok(call) ((call) ? (void)0 : bench_fail(#call, __FILE__, __LINE__))
_Noreturn void bench_fail(const char *call, const char *file, int line);

/*
 * A built-in panel with its power and backlight rules, but shrunk to 32 x 12 pixels and with no
 * timing limits. `settings` is "section.key=value", any number of them, with spaces between.
 */
struct bench *bench_new(const char *panel, const char *settings);
void bench_free(struct bench *bench);

/* For the generator only: the virtual panel keeps the profile that it was made with. */
void bench_set(struct bench *bench, const char *settings);

bool bench_show(struct bench *bench, const char *pattern);
bool bench_capture(struct bench *bench, unsigned frames);

/* With no time skipped. */
void bench_run(struct bench *bench, double ms);
double bench_now_ms(const struct bench *bench);
bool bench_pin(const struct bench *bench, enum lg_pin pin);

uint32_t bench_read(struct bench *bench, struct lg_field field);
void bench_write(struct bench *bench, struct lg_field field, uint32_t value);

/* The rules broken, with spaces between. */
const char *bench_violations(const struct bench *bench);
bool bench_violates(const struct bench *bench, const char *rule);

void bench_assert_between(double value, double least, double greatest, const char *file, int line);
#define assert_between(value, least, greatest)                                                     \
    bench_assert_between(value, least, greatest, __FILE__, __LINE__)

#endif
