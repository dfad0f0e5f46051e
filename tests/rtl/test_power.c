/* The sequencer at the pins, with the virtual panel as a second judge. */
#include "tests/support/sim_bench.h"

#define ROSE(name) (bench->pins[LG_PIN_##name].rose_ms)
#define FELL(name) (bench->pins[LG_PIN_##name].fell_ms)

/* V260B3's longest. The lamp's delays allow for an edge of the PWM that is a period away. */
#define PWM_PERIOD_MS 7

static void wait_ms(struct bench *bench, unsigned ms)
{
    assert_ok(lvdsgen_device_wait(bench->device, ms, &bench_error));
}

static void an_lg_panel_comes_up_and_goes_down_in_order(void **state)
{
    struct bench *bench = bench_new("lc470wuf", "panel.mapping=jeida-30 power.supply-to-options=7 "
                                                "power.options-to-supply-off=9");
    (void)state;

    assert_ok(bench_show(bench, "bars"));
    assert_between(ROSE(SUPPLY), 2200, 2210);
    assert_between(ROSE(DRIVEN) - ROSE(SUPPLY), 20, 21.01);
    assert_between(ROSE(MAP_SELECT) - ROSE(DRIVEN), 7, 8.01);
    assert_between(ROSE(BIT_SELECT) - ROSE(MAP_SELECT), 0, 0);
    assert_between(ROSE(LAMP) - ROSE(MAP_SELECT), 201, 208);

    assert_ok(lvdsgen_device_off(bench->device, &bench_error));
    assert_between(FELL(MAP_SELECT) - FELL(LAMP), 201, 206);
    assert_between(FELL(BIT_SELECT) - FELL(MAP_SELECT), 0, 0);
    assert_between(FELL(DRIVEN) - FELL(MAP_SELECT), 9, 10.01);
    assert_between(FELL(SUPPLY) - FELL(DRIVEN), 0, 0.001);
    assert_int_equal(bench->levels & ~LG_RIG_RESTART, 0);

    assert_ok(bench_show(bench, "bars"));
    assert_between(ROSE(SUPPLY) - FELL(SUPPLY), 2200, 2201.01);
    assert_string_equal(bench_violations(bench), "");
    bench_free(bench);
}

static void an_inverter_keeps_its_own_order(void **state)
{
    struct bench *bench = bench_new("v260b3-l08", "");
    (void)state;

    assert_ok(bench_show(bench, "bars"));
    assert_true(bench_pin(bench, LG_PIN_MAP_SELECT)); /* high is VESA on this one */
    assert_between(ROSE(PWM) - ROSE(INVERTER), 600, 601.01);
    assert_between(ROSE(LAMP) - ROSE(PWM), 300, 303 + PWM_PERIOD_MS);
    assert_ok(lvdsgen_device_off(bench->device, &bench_error));
    assert_between(FELL(PWM) - FELL(LAMP), 300, 303 + PWM_PERIOD_MS);
    assert_between(FELL(INVERTER) - FELL(PWM), 1, 2.01);
    assert_string_equal(bench_violations(bench), "");
    bench_free(bench);
}

static void the_off_time_holds_after_a_reset(void **state)
{
    struct bench *bench = bench_new("lc260wxe", "power.off-time=5s");
    (void)state;

    assert_ok(bench_show(bench, "bars"));
    lg_rig_reset(bench->rig);
    assert_int_equal(bench->levels & ~LG_RIG_RESTART, 0);
    assert_ok(bench_show(bench, "bars"));
    assert_between(ROSE(SUPPLY) - FELL(SUPPLY), 5200, 5202);
    assert_false(bench_violates(bench, "off-time"));
    bench_free(bench);
}

static void rules_written_under_power_wait_for_the_off_time(void **state)
{
    struct bench *bench = bench_new("lc260wxe", "");
    uint32_t nothing[LG_REGISTER_COUNT] = {0};
    (void)state;

    assert_ok(bench_show(bench, "bars"));
    assert_ok(
        lg_link_write(&bench->device->link, LG_POWER_BASE, LG_POWER_WORDS, nothing, &bench_error));
    bench_write(bench, LG_POWER_ON, 0);
    wait_ms(bench, 100);
    assert_true(bench_pin(bench, LG_PIN_SUPPLY));
    wait_ms(bench, 200);
    assert_false(bench_pin(bench, LG_PIN_SUPPLY));
    assert_string_equal(bench_violations(bench), "");

    bench_write(bench, LG_POWER_ON, 1);
    wait_ms(bench, 2500);
    assert_between(ROSE(SUPPLY) - FELL(SUPPLY), 2200, 2201.01);
    bench_free(bench);
}

/* Off in the middle of coming up, and on again in the middle of going down. */
static void a_change_of_mind_breaks_no_rule(void **state)
{
    static const unsigned after_ms[] = {5, 11, 13, 100, 600, 1200, 1500};
    struct bench *bench = bench_new("v260b3-l08", "");
    (void)state;

    assert_ok(bench_show(bench, "bars"));
    for (size_t i = 0; i < LG_COUNT(after_ms); i++) {
        assert_ok(lvdsgen_device_off(bench->device, &bench_error));
        wait_ms(bench, 1300);
        bench_write(bench, LG_POWER_ON, 1);
        wait_ms(bench, after_ms[i]);
        bench_write(bench, LG_POWER_ON, 0);
        wait_ms(bench, 2);
        bench_write(bench, LG_POWER_ON, 1);
        wait_ms(bench, 4000);
        assert_true(bench_pin(bench, LG_PIN_LAMP));
    }
    assert_string_equal(bench_violations(bench), "");
    bench_free(bench);
}

enum clock_fault {
    WORD_STOPS,
    SERIAL_STOPS,
    UNLOCKS,
    CHANGES_RATIO
};

static void set_fault(struct bench *bench, enum clock_fault fault, bool on)
{
    bench->rig->word_clock_stopped = on && fault == WORD_STOPS;
    bench->rig->serial_clock_stopped = on && fault == SERIAL_STOPS;
    *bench->rig->model->locked = !(on && fault == UNLOCKS);
    if (fault == CHANGES_RATIO)
        lg_rig_set_clocks(bench->rig, 4e6, on ? 8 : 7);
}

static void a_failed_clock_takes_the_panel_down(void **state)
{
    (void)state;
    for (enum clock_fault fault = WORD_STOPS; fault <= CHANGES_RATIO; fault++) {
        struct bench *bench = bench_new("v260b3-l08", "");
        assert_ok(bench_show(bench, "bars"));
        double failed_ms = bench_now_ms(bench);
        set_fault(bench, fault, true);
        bench_run(bench, 0.8);
        assert_between(FELL(LAMP) - failed_ms, 0, fault == CHANGES_RATIO ? 0.7 : 0.002);

        /* It stays down though the clock comes back, and the inverter keeps its delays. */
        set_fault(bench, fault, false);
        wait_ms(bench, 5000);
        assert_between(FELL(SUPPLY) - failed_ms, 0, 4);
        assert_between(FELL(PWM) - FELL(LAMP), 300, 303 + PWM_PERIOD_MS);
        assert_int_equal(bench->levels & ~LG_RIG_RESTART, 0);
        assert_int_equal(bench_read(bench, LG_STATUS_CLOCK_FAULT), 1);

        assert_ok(bench_show(bench, "checker") && bench_capture(bench, 1));
        assert_int_equal(bench_read(bench, LG_STATUS_CLOCK_FAULT), 0);
        bench_free(bench);
    }
}

static void the_wrong_ratio_for_the_interface_powers_nothing(void **state)
{
    (void)state;
    for (unsigned mini = 0; mini < 2; mini++) {
        struct bench *bench = bench_new("lc260wxe", "");
        lg_rig_set_clocks(bench->rig, 74.25e6, mini ? 7 : 8);
        bench_run(bench, 1);
        assert_between(bench_read(bench, LG_WORD_CLOCK_CYCLES), 25343, 25345);
        assert_between(bench_read(bench, LG_SERIAL_CLOCK_CYCLES), mini ? 44350 : 50686,
                       mini ? 44354 : 50690);

        bench_write(bench, LG_INTERFACE_MINI, mini);
        bench_write(bench, LG_POWER_ON, 1);
        bench_run(bench, 1);
        assert_int_equal(bench_read(bench, LG_STATUS_CLOCK_OK), 0);
        assert_int_equal(bench->pins[LG_PIN_SUPPLY].rises, 0);

        bench_write(bench, LG_INTERFACE_MINI, !mini);
        assert_int_equal(bench_read(bench, LG_STATUS_CLOCK_OK), 1);
        assert_true(bench_pin(bench, LG_PIN_SUPPLY));
        bench_free(bench);
    }
}

static void a_lamp_fault_takes_the_panel_down_in_order(void **state)
{
    struct bench *bench = bench_new("v260b3-l08", "");
    uint8_t *lamp_ok = bench->rig->model->lamp_ok;
    (void)state;

    /* Not while it strikes, and not for a glitch. */
    *lamp_ok = 0;
    assert_ok(bench_show(bench, "bars"));
    wait_ms(bench, 1900);
    *lamp_ok = 1;
    wait_ms(bench, 200);
    for (unsigned glitch = 0; glitch < 3; glitch++) {
        *lamp_ok = 0;
        bench_run(bench, 0.9);
        *lamp_ok = 1;
        bench_run(bench, 0.01);
    }
    assert_true(bench_pin(bench, LG_PIN_LAMP));

    double failed_ms = bench_now_ms(bench);
    *lamp_ok = 0;
    wait_ms(bench, 3000);
    assert_between(FELL(LAMP) - failed_ms, 1, 2.01);
    assert_false(bench_pin(bench, LG_PIN_SUPPLY));
    assert_int_equal(bench_read(bench, LG_STATUS_LAMP_FAULT), 1);
    assert_string_equal(bench_violations(bench), "");

    *lamp_ok = 1;
    assert_ok(bench_show(bench, "bars"));
    bench_free(bench);
}

static void a_panel_with_no_fault_output_ignores_the_input(void **state)
{
    struct bench *bench = bench_new("v296w1-l01", "");
    (void)state;

    *bench->rig->model->lamp_ok = 0;
    assert_ok(bench_show(bench, "bars"));
    wait_ms(bench, 2500);
    assert_true(bench_pin(bench, LG_PIN_LAMP));
    bench_free(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_lg_panel_comes_up_and_goes_down_in_order),
        cmocka_unit_test(an_inverter_keeps_its_own_order),
        cmocka_unit_test(the_off_time_holds_after_a_reset),
        cmocka_unit_test(rules_written_under_power_wait_for_the_off_time),
        cmocka_unit_test(a_change_of_mind_breaks_no_rule),
        cmocka_unit_test(a_failed_clock_takes_the_panel_down),
        cmocka_unit_test(the_wrong_ratio_for_the_interface_powers_nothing),
        cmocka_unit_test(a_lamp_fault_takes_the_panel_down_in_order),
        cmocka_unit_test(a_panel_with_no_fault_output_ignores_the_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
