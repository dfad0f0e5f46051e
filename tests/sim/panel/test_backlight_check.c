/* Each backlight rule is silent just inside its limit, and fires just outside. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "sim/panel/backlight_check.h"
#include "tests/support/toy_transmitter.h"

#define AT_LEAST(ms)                                                                               \
    {                                                                                              \
        .has_min = true, .min = (ms)                                                               \
    }

static const double MINUTE = 60000;

static const struct lg_backlight LAMPS = {
    .per_frame = 2,
    .frequency_hz = {true, true, 95, 182, ""},
    .duty = {true, true, 20, 100, ""},
    .full_duty = AT_LEAST(2000),
    .deep_after_ms = AT_LEAST(180000),
    .deep_ms = {.has_max = true, .max = 600000},
    .deep_recovery = AT_LEAST(5),
};

static const struct lg_backlight INVERTER = {
    .frequency_hz = {true, true, 150, 170, ""},
    .duty = {true, true, 10, 100, ""},
    .inverter = true,
    .inverter_rise = 30,
    .inverter_to_pwm = AT_LEAST(500),
    .pwm_to_lamp = AT_LEAST(300),
    .lamp_to_pwm_off = AT_LEAST(300),
    .pwm_to_inverter_off = AT_LEAST(1),
};

static struct lg_findings findings;
static struct lg_backlight_check check;
static struct lg_moment now;
static uint32_t levels;

static void start(const struct lg_backlight *rules)
{
    findings = (struct lg_findings){0};
    now = (struct lg_moment){0};
    levels = 0;
    lg_backlight_check_init(&check, rules, &findings);
}

static void set(enum lg_pin pin, bool level)
{
    levels = (levels & ~LG_PIN_BIT(pin)) | (level ? LG_PIN_BIT(pin) : 0);
    lg_backlight_check_pins(&check, now, levels);
}

static void pass(double signal_ms, double skipped_ms)
{
    now.signal_ps += signal_ms * 1e9;
    now.skipped_ps += skipped_ms * 1e9;
    lg_backlight_check_pins(&check, now, levels);
}

static void dim(double hz, double duty, unsigned periods)
{
    while (periods-- > 0) {
        set(LG_PIN_PWM, true);
        pass(10 * duty / hz, 0);
        set(LG_PIN_PWM, false);
        pass(10 * (100 - duty) / hz, 0);
    }
}

static void light(double full_duty_ms)
{
    start(&LAMPS);
    set(LG_PIN_PWM, true);
    set(LG_PIN_LAMP, true);
    pass(0.01, full_duty_ms - 0.01);
}

static void assert_broken(bool fault, const char *rule)
{
    assert_string_equal(rules_broken(&findings), fault ? rule : "");
}

static void full_duty_and_frequency(void **state)
{
    (void)state;
    for (unsigned fault = 0; fault <= 1; fault++) {
        light(2000 - fault);
        dim(120, 1e-3, 1);
        assert_broken(fault, "full-duty");

        light(2000);
        dim(95 - fault, 50, 5);
        assert_broken(fault, "pwm-frequency");

        light(2000);
        dim(182 + fault, 50, 5);
        assert_broken(fault, "pwm-frequency");
    }
}

static void a_spell_at_full_duty_is_not_a_slow_period(void **state)
{
    (void)state;
    light(2000);
    dim(120, 50, 4);
    set(LG_PIN_PWM, true);
    pass(2e3 / 120, MINUTE);
    dim(120, 50, 4);
    assert_broken(false, "");
    assert_float_equal(figure_value(&findings, "pwm-frequency"), 120, 1e-3);
}

static void dim_for(double duty, double ms)
{
    dim(100, duty, 5);
    pass(0, ms - 50);
}

static void deep_dimming(void **state)
{
    (void)state;
    for (unsigned fault = 0; fault <= 1; fault++) {
        light(2000);
        dim_for(20 - 0.2 * fault, MINUTE);
        assert_broken(fault, "deep-dimming-after");

        light(2000);
        dim_for(50, 3 * MINUTE - 2000 - 100 * fault);
        dim_for(5, MINUTE);
        assert_broken(fault, "deep-dimming-after");

        light(3 * MINUTE);
        dim_for(5, 10 * MINUTE + 100 * fault);
        dim_for(50, MINUTE);
        assert_broken(fault, "deep-dimming-time");

        light(3 * MINUTE);
        dim_for(5, MINUTE);
        dim_for(50, 5 * MINUTE - 500 * fault);
        dim_for(5, MINUTE);
        assert_broken(fault, "deep-dimming-recovery");
    }

    light(3 * MINUTE);
    set(LG_PIN_PWM, false);
    pass(11, 0);
    pass(0, 11 * MINUTE);
    assert_broken(true, "deep-dimming-time");
}

static void run_frames(double frame_hz, double pwm_hz)
{
    light(2000);
    double start_ps = now.signal_ps;
    for (unsigned frame = 0; frame < 8;) {
        dim(pwm_hz, 50, 1);
        double due_ps = start_ps + frame * 1e12 / frame_hz;
        if (now.signal_ps >= due_ps) {
            lg_backlight_check_frame(&check, due_ps);
            frame++;
        }
    }
}

static void the_lock_to_the_frame(void **state)
{
    (void)state;
    run_frames(60, 120);
    assert_broken(false, "");
    assert_float_equal(figure_value(&findings, "pwm-per-frame"), 2, 1e-6);
    run_frames(59.94, 120);
    assert_broken(true, "pwm-per-frame");
    run_frames(60, 180);
    assert_broken(true, "pwm-per-frame");
    run_frames(47, 120); /* 94 Hz would be too slow */
    assert_broken(false, "");
}

static void inverter_cycle(const double waits[4], double duty)
{
    start(&INVERTER);
    set(LG_PIN_INVERTER, true);
    pass(0, waits[0]);
    set(LG_PIN_PWM, true);
    pass(0, waits[1]);
    set(LG_PIN_LAMP, true);
    dim(160, duty, 5);
    set(LG_PIN_PWM, true);
    pass(7, 0);
    set(LG_PIN_LAMP, false);
    pass(0, waits[2]);
    set(LG_PIN_PWM, false);
    pass(0, waits[3]);
    set(LG_PIN_INVERTER, false);
}

static void the_inverters_delays(void **state)
{
    (void)state;
    inverter_cycle((double[]){530, 300, 300, 1}, 10);
    assert_broken(false, "");
    inverter_cycle((double[]){530, 300, 300, 1}, 9.8);
    assert_broken(true, "pwm-duty");
    inverter_cycle((double[]){529, 300, 300, 1}, 10);
    assert_broken(true, "inverter-to-pwm");
    inverter_cycle((double[]){530, 299, 300, 1}, 10);
    assert_broken(true, "pwm-to-lamp");
    inverter_cycle((double[]){530, 300, 299, 1}, 10);
    assert_broken(true, "lamp-to-pwm-off");
    inverter_cycle((double[]){530, 300, 300, 0.9}, 10);
    assert_broken(true, "pwm-to-inverter-off");
}

static void a_pwm_that_stands_low_across_a_skip_has_not_stopped(void **state)
{
    (void)state;
    for (unsigned stopped = 0; stopped <= 1; stopped++) {
        start(&INVERTER);
        lg_backlight_check_join(&check,
                                levels = LG_PIN_BIT(LG_PIN_INVERTER) | LG_PIN_BIT(LG_PIN_LAMP));
        dim(160, 50, 4);
        set(LG_PIN_PWM, true);
        pass(3, 0);
        set(LG_PIN_PWM, false);
        set(LG_PIN_LAMP, false);
        pass(stopped ? 10 : 1, 0);
        pass(0, 301);
        set(LG_PIN_INVERTER, false);
        assert_broken(stopped, "lamp-to-pwm-off");
    }
}

static void the_inverters_order(void **state)
{
    (void)state;
    start(&INVERTER);
    set(LG_PIN_PWM, true);
    assert_broken(true, "inverter-order");

    start(&INVERTER);
    set(LG_PIN_INVERTER, true);
    set(LG_PIN_LAMP, true);
    assert_broken(true, "inverter-order");

    start(&INVERTER);
    lg_backlight_check_join(&check, levels = LG_PIN_BIT(LG_PIN_INVERTER) | LG_PIN_BIT(LG_PIN_LAMP));
    set(LG_PIN_INVERTER, false);
    assert_broken(true, "inverter-order");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(full_duty_and_frequency),
        cmocka_unit_test(a_spell_at_full_duty_is_not_a_slow_period),
        cmocka_unit_test(deep_dimming),
        cmocka_unit_test(the_lock_to_the_frame),
        cmocka_unit_test(the_inverters_delays),
        cmocka_unit_test(a_pwm_that_stands_low_across_a_skip_has_not_stopped),
        cmocka_unit_test(the_inverters_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
