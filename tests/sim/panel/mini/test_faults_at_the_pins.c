/* The rules of the glass that no register can break, broken between the gateware and the panel. */
#include "sim/panel/mini/source_strobes.h"
#include "tests/support/sim_bench.h"
#include "tests/support/toy_transmitter.h"

#define PIN(name) LG_PIN_BIT(LG_PIN_##name)

static uint32_t swapped(uint32_t levels, uint32_t a, uint32_t b)
{
    return !(levels & a) == !(levels & b) ? levels : levels ^ a ^ b;
}

#define TAMPER(name, expression)                                                                   \
    static uint32_t name(struct bench *bench, uint32_t levels)                                     \
    {                                                                                              \
        (void)bench;                                                                               \
        return expression;                                                                         \
    }

TAMPER(nothing, levels)
TAMPER(both_biases, levels &PIN(VGH_ODD) ? levels | PIN(VGH_EVEN) : levels)
TAMPER(even_first, swapped(levels, PIN(VGH_ODD), PIN(VGH_EVEN)))
TAMPER(bias_follows_gsp, levels &PIN(GSP) ? levels & ~PIN(VGH_ODD) : levels)
TAMPER(no_direction, levels & ~PIN(VGI_P))
TAMPER(crossed_clocks, swapped(levels, PIN(GCLK1), PIN(GCLK6)))
TAMPER(stuck_clock, levels &PIN(LAMP) ? levels | PIN(GCLK6) : levels)
TAMPER(stuck_pol, levels & ~PIN(POL))
TAMPER(early_vgh, levels | PIN(VGH))
TAMPER(vdd_drops_out, levels &PIN(GSP) && levels & PIN(LAMP) ? levels & ~PIN(VDD) : levels)
TAMPER(vdd_off_first, bench->pins[LG_PIN_LAMP].fell_ms > 0 ? levels & ~PIN(VDD) : levels)
TAMPER(early_lamp, levels &PIN(VDD) ? levels | PIN(LAMP) : levels)

static void each_fault_is_named(void **state)
{
    static const struct {
        uint32_t (*tamper)(struct bench *, uint32_t);
        const char *rule;
    } cases[] = {
        {both_biases, "bias-overlap"},
        {even_first, "bias-start"},
        {bias_follows_gsp, "bias-change"},
        {no_direction, "scan-direction"},
        {crossed_clocks, "gclk-order"},
        {stuck_clock, "gclk-stuck"},
        {stuck_pol, "polarity"},
        {early_vgh, "unpowered-input"},
        {vdd_drops_out, "rail-order"},
        {vdd_off_first, "rail-order"},
        {early_lamp, "backlight-without-data"},
        {nothing, NULL},
    };
    (void)state;

    for (size_t i = 0; i < LG_COUNT(cases); i++) {
        struct bench *bench = bench_new("lc320wug", "");
        bench->tamper = cases[i].tamper;
        assert_ok(bench_show(bench, "bars"));
        bench_run(bench, 0.4);
        assert_ok(lvdsgen_device_off(bench->device, &bench_error));
        if (!cases[i].rule || !bench_violates(bench, cases[i].rule))
            assert_string_equal(bench_violations(bench), cases[i].rule ? cases[i].rule : "");
        bench_free(bench);
    }
}

static void too_short_an_off_time_is_named(void **state)
{
    struct bench *bench = bench_new("lc320wug", "");
    (void)state;

    bench_set(bench, "power.off-time=1990");
    for (unsigned cycle = 0; cycle < 2; cycle++)
        assert_ok(bench_show(bench, "bars") && lvdsgen_device_off(bench->device, &bench_error));
    assert_string_equal(bench_violations(bench), "off-time");
    bench_free(bench);
}

/* T11 and T12 leave a gap of 1 ns, which is finer than the gateware can place an edge. */
static void pol_must_not_change_between_its_setup_and_its_hold(void **state)
{
    static const struct {
        double after_soe_ps;
        const char *rules;
        bool latched;
    } cases[] = {{4900, "", true}, {5500, "pol-hold pol-setup", false}, {6100, "", false}};
    static struct lg_findings findings;
    struct lvdsgen_panel *panel = lvdsgen_panel_open("lc320wug", &bench_error);
    (void)state;

    assert_ok(panel);
    for (size_t i = 0; i < LG_COUNT(cases); i++) {
        struct lg_source_strobes strobes;
        findings = (struct lg_findings){0};
        lg_source_strobes_init(&strobes, &panel->mini.limits, &findings);
        lg_source_strobes_pins(&strobes, 0, PIN(OPT_N) | PIN(SOE), PIN(SOE));
        lg_source_strobes_pins(&strobes, cases[i].after_soe_ps, PIN(OPT_N) | PIN(SOE) | PIN(POL),
                               PIN(POL));
        assert_string_equal(rules_broken(&findings), cases[i].rules);
        assert_int_equal(strobes.latched.pol, cases[i].latched);
    }
    lvdsgen_panel_free(panel);
}

static void no_gate_clock_stays_high_when_the_word_clock_stops(void **state)
{
    const uint32_t gate_clocks = 2 * PIN(GCLK6) - PIN(GCLK1);
    struct bench *bench = bench_new("lc320wug", "");
    (void)state;

    assert_ok(bench_show(bench, "bars"));
    for (unsigned i = 0; i < 1000 && !(bench->levels & gate_clocks); i++)
        bench_run(bench, 0.001);
    assert_true(bench->levels & gate_clocks);

    bench->rig->word_clock_stopped = true;
    bench_run(bench, 0.002);
    assert_false(bench->levels & (gate_clocks | PIN(VST) | PIN(LAMP) | PIN(SOE)));
    assert_true(bench_pin(bench, LG_PIN_VGH));

    /* The rails still fall in order, and with their delays. */
    assert_ok(lvdsgen_device_wait(bench->device, 300, &bench_error));
    assert_between(bench->pins[LG_PIN_VDD].fell_ms - bench->pins[LG_PIN_VGH].fell_ms, 20, 21.01);
    assert_between(bench->pins[LG_PIN_VGL].fell_ms - bench->pins[LG_PIN_VDD].fell_ms, 20, 21.01);
    assert_int_equal(bench->levels & ~LG_RIG_RESTART, 0);
    assert_false(bench_violates(bench, "gclk-stuck"));
    bench_free(bench);
}

static void a_change_of_picture_leaves_the_glass_in_step(void **state)
{
    static const char *const patterns[] = {"bars", "signature", "checker", "moving-edge"};
    struct bench *bench = bench_new("lc320wug", "");
    (void)state;

    for (size_t i = 0; i < LG_COUNT(patterns); i++)
        assert_ok(bench_show(bench, patterns[i]) && bench_capture(bench, (unsigned)i + 1));
    assert_ok(lvdsgen_device_off(bench->device, &bench_error));
    assert_ok(bench_show(bench, "signature") && bench_capture(bench, 2));
    assert_string_equal(bench_violations(bench), "");
    bench_free(bench);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_fault_is_named),
        cmocka_unit_test(too_short_an_off_time_is_named),
        cmocka_unit_test(pol_must_not_change_between_its_setup_and_its_hold),
        cmocka_unit_test(no_gate_clock_stays_high_when_the_word_clock_stops),
        cmocka_unit_test(a_change_of_picture_leaves_the_glass_in_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
