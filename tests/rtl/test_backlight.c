/* The dimming PWM and the lamp's rules. */
#include "tests/support/sim_bench.h"

/* A frame of 194 x 344 clocks at 4 MHz: 59.94 Hz. */
#define AT_60_HZ "timing.vback-porch=325 "

static void wait_ms(struct bench *bench, unsigned ms)
{
    assert_ok(lvdsgen_device_wait(bench->device, ms, &bench_error));
}

struct pulse {
    double period_ms, percent;
};

static void run_to_rise(struct bench *bench)
{
    unsigned rises = bench->pins[LG_PIN_PWM].rises;
    for (unsigned i = 0; i < 300 && bench->pins[LG_PIN_PWM].rises == rises; i++)
        bench_run(bench, 0.05);
}

static struct pulse measure(struct bench *bench)
{
    const struct pin_history *pwm = &bench->pins[LG_PIN_PWM];
    run_to_rise(bench);
    double start_ms = pwm->rose_ms;
    run_to_rise(bench);
    return (struct pulse){pwm->rose_ms - start_ms,
                          100 * (pwm->fell_ms - start_ms) / (pwm->rose_ms - start_ms)};
}

static void full_duty_comes_first_and_then_a_pwm_locked_to_the_frame(void **state)
{
    struct bench *bench = bench_new("lc260wxe", AT_60_HZ "backlight.level=35");
    const struct pin_history *pwm = &bench->pins[LG_PIN_PWM];
    (void)state;

    assert_ok(bench_show(bench, "bars"));
    assert_int_equal(bench_read(bench, LG_STATUS_CLAMPED), 1);
    wait_ms(bench, 1900);
    assert_int_equal(pwm->rises, 1);
    assert_true(bench_pin(bench, LG_PIN_PWM));
    wait_ms(bench, 150);
    assert_int_equal(bench_read(bench, LG_STATUS_CLAMPED), 0);
    assert_between(measure(bench).percent, 34.99, 35.01);

    /* Free-running, its period would be 2 control clocks a frame too long. */
    double start_ms = pwm->rose_ms, frame_ms = 194 * 344 / 4e3;
    for (unsigned i = 0; i < 10; i++)
        run_to_rise(bench);
    assert_between(pwm->rose_ms - start_ms, 5 * frame_ms - 0.0003, 5 * frame_ms + 0.0003);
    assert_string_equal(bench_violations(bench), "");
    bench_free(bench);
}

static void the_frequency_limits_come_before_the_lock(void **state)
{
    struct bench *bench = bench_new("lc260wxe", "backlight.level=50 backlight.full-duty=none");
    (void)state;

    assert_ok(bench_show(bench, "bars"));
    assert_between(1e3 / measure(bench).period_ms, 119.99, 120.01);
    assert_string_equal(bench_violations(bench), "");
    bench_free(bench);
}

static void a_new_duty_makes_no_runt_pulse(void **state)
{
    struct bench *bench = bench_new("v260b3-l08", "backlight.level=20");
    (void)state;

    assert_ok(bench_show(bench, "bars"));
    run_to_rise(bench);
    bench_run(bench, 1.5); /* the pin has just gone low */
    bench_set(bench, "backlight.level=90");
    assert_ok(bench_show(bench, "bars"));
    assert_between(measure(bench).percent, 89.99, 90.01);
    assert_int_equal(bench->pins[LG_PIN_SUPPLY].rises, 1);
    assert_string_equal(bench_violations(bench), "");
    bench_free(bench);
}

static void deep_dimming_comes_in_spells_that_are_paid_for(void **state)
{
    struct bench *bench = bench_new("lc260wxe", "backlight.level=5 backlight.deep-after=3s.. "
                                                "backlight.deep-time=..1s");
    static const struct {
        unsigned at_ms;
        double percent;
    } expected[] = {{2900, 20}, {3100, 5}, {3850, 5}, {4050, 20}, {8750, 20}, {9000, 5}};
    (void)state;

    assert_ok(bench_show(bench, "bars"));
    for (size_t i = 0; i < LG_COUNT(expected); i++) {
        double lit_ms = bench_now_ms(bench) - bench->pins[LG_PIN_LAMP].rose_ms;
        wait_ms(bench, (unsigned)(expected[i].at_ms - lit_ms));
        assert_between(measure(bench).percent, expected[i].percent - 0.01,
                       expected[i].percent + 0.01);
    }

    /* A short spell is owed for too, and the debt outlasts a change of level. */
    bench_set(bench, "backlight.level=60");
    assert_ok(bench_show(bench, "bars"));
    bench_set(bench, "backlight.level=5");
    assert_ok(bench_show(bench, "bars"));
    assert_between(measure(bench).percent, 19.99, 20.01);
    wait_ms(bench, 8000);
    assert_string_equal(bench_violations(bench), "");
    bench_free(bench);
}

static void the_floor_itself_is_not_deep_and_runs_no_timer(void **state)
{
    struct bench *bench = bench_new("lc260wxe", "backlight.level=20 backlight.deep-after=3s.. "
                                                "backlight.deep-time=..1s");
    (void)state;

    assert_ok(bench_show(bench, "bars"));
    wait_ms(bench, 5000);
    assert_false(*bench->rig->model->waiting);

    bench_set(bench, "backlight.level=5");
    assert_ok(bench_show(bench, "bars"));
    wait_ms(bench, 50);
    assert_between(measure(bench).percent, 4.99, 5.01);
    bench_free(bench);
}

static void without_leave_for_deep_dimming_the_floor_holds(void **state)
{
    struct bench *bench = bench_new("v260b3-l08", "backlight.level=50");
    (void)state;

    assert_ok(bench_show(bench, "bars"));
    bench_write(bench, LG_PWM_HIGH_CLOCKS, 100);
    assert_ok(lg_device_restart(bench->device, &bench_error));
    wait_ms(bench, 1000);
    assert_between(measure(bench).percent, 9.99, 10.01);
    assert_string_equal(bench_violations(bench), "");
    bench_free(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(full_duty_comes_first_and_then_a_pwm_locked_to_the_frame),
        cmocka_unit_test(the_frequency_limits_come_before_the_lock),
        cmocka_unit_test(a_new_duty_makes_no_runt_pulse),
        cmocka_unit_test(deep_dimming_comes_in_spells_that_are_paid_for),
        cmocka_unit_test(the_floor_itself_is_not_deep_and_runs_no_timer),
        cmocka_unit_test(without_leave_for_deep_dimming_the_floor_holds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
