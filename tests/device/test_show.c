/* What a show costs, what it leaves alone, and what it refuses. */
#include <string.h>

#include "tests/support/sim_bench.h"

static unsigned power_cycles(const struct bench *bench)
{
    return bench->pins[LG_PIN_SUPPLY].rises;
}

static void only_a_new_clock_rule_or_select_pin_cycles_the_power(void **state)
{
    static const struct {
        const char *change;
        unsigned cycles;
    } steps[] = {
        {"", 1},
        {"timing.hback-porch=70 timing.vfront-porch=9", 1},
        {"backlight.level=80", 1},
        {"panel.mapping=jeida-24", 2},
        {"power.data-to-backlight=300", 3},
        {"timing.clock-frequency=5MHz", 4},
    };
    struct bench *bench = bench_new("lc260wxe", "");
    (void)state;

    for (size_t i = 0; i < LG_COUNT(steps); i++) {
        bench_set(bench, steps[i].change);
        assert_ok(bench_show(bench, i % 2 ? "ramps" : "signature") && bench_capture(bench, 2));
        assert_int_equal(power_cycles(bench), steps[i].cycles);
    }
    assert_string_equal(bench_violations(bench), "");
    bench_free(bench);
}

static void bad_input_reaches_nothing(void **state)
{
    struct bench *bench = bench_new("lc260wxe", "");
    (void)state;

    assert_ok(bench_show(bench, "bars"));
    size_t requests = bench->device->link.totals.requests;
    struct lvdsgen_panel wider = *bench->panel, hasty = *bench->panel;
    wider.timing.h.active++;
    hasty.power.supply_to_data = (struct lg_limit){true, true, 1, 5, "a test"};

    assert_false(lvdsgen_device_show(bench->device, &wider, bench->scene, &bench_error));
    assert_non_null(strstr(bench_error.message, "made for 32 x 12"));
    assert_false(lvdsgen_device_show(bench->device, &hasty, bench->scene, &bench_error));
    assert_non_null(strstr(bench_error.message, "above 5 ms (a test)"));
    assert_int_equal(bench_error.status, LVDSGEN_BAD_INPUT);
    assert_int_equal(bench->device->link.totals.requests, requests);
    assert_ok(bench_capture(bench, 1));
    bench_free(bench);
}

static void real_rails_wait_for_the_users_word(void **state)
{
    struct bench *bench = bench_new("lc320wug", "");
    (void)state;

    bench->sim->transport.transport.simulated = false;
    assert_false(bench_show(bench, "bars"));
    assert_non_null(strstr(bench_error.message, "--confirm-rail-order"));
    assert_int_equal(power_cycles(bench), 0);

    bench_set(bench, "mini-power.confirmed=yes");
    assert_ok(bench_show(bench, "bars"));
    bench_free(bench);
}

static size_t bytes_to_show(struct bench *bench, const char *pattern)
{
    size_t before = bench->device->link.totals.bytes_sent;
    assert_ok(bench_show(bench, pattern) && bench_capture(bench, 1));
    return bench->device->link.totals.bytes_sent - before;
}

static void runs_and_periods_are_sent_once_and_held_tables_not_at_all(void **state)
{
    struct bench *bench = bench_new("lc470wuf", "timing.hactive=1920 timing.vactive=4");
    (void)state;

    assert_true(bytes_to_show(bench, "ramps") > 4UL * 1920);
    assert_in_range(bytes_to_show(bench, "bars"), 400, 1500);
    assert_in_range(bytes_to_show(bench, "ramps"), 400, 1000);
    assert_in_range(bytes_to_show(bench, "checker:size=3"), 400, 1500);
    bench_free(bench);
}

static void status_reports_what_is_shown(void **state)
{
    struct bench *bench = bench_new("v260b3-l08", "backlight.level=45");
    struct lg_device_status status;
    (void)state;

    assert_ok(lg_device_status(bench->device, &status, &bench_error));
    assert_false(status.requested || status.supply || status.data || status.backlight);

    assert_ok(bench_show(bench, "bars") && lg_device_status(bench->device, &status, &bench_error));
    assert_true(status.requested && status.supply && status.data && status.backlight);
    assert_false(status.clock_fault || status.lamp_fault || status.duty_held || status.mini);
    assert_string_equal(status.panel, "v260b3-l08");
    assert_int_equal(status.width, 32);
    assert_between(status.word_hz, 3.995e6, 4.005e6);
    assert_between(status.serial_hz, 6.995e6, 7.005e6);
    assert_between(status.refresh_hz / lg_panel_refresh_hz(bench->panel), 0.998, 1.002);
    assert_between(status.duty_percent, 44.99, 45.01);
    bench_free(bench);
}

static void a_clock_that_does_not_start_is_a_device_fault(void **state)
{
    struct bench *bench = bench_new("lc260wxe", "");
    (void)state;

    bench->rig->word_clock_stopped = true;
    assert_false(bench_show(bench, "bars"));
    assert_int_equal(bench_error.status, LVDSGEN_DEVICE_FAULT);
    assert_non_null(strstr(bench_error.message, "measures 0.0000 MHz, not 4.0000 MHz"));
    assert_int_equal(power_cycles(bench), 0);
    bench_free(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_a_new_clock_rule_or_select_pin_cycles_the_power),
        cmocka_unit_test(bad_input_reaches_nothing),
        cmocka_unit_test(real_rails_wait_for_the_users_word),
        cmocka_unit_test(runs_and_periods_are_sent_once_and_held_tables_not_at_all),
        cmocka_unit_test(status_reports_what_is_shown),
        cmocka_unit_test(a_clock_that_does_not_start_is_a_device_fault),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
