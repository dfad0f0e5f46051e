/* A power cycle with every delay at its limit passes; each delay a little off is named. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "sim/panel/power_check.h"
#include "tests/support/toy_transmitter.h"

#define AT_LEAST(ms)                                                                               \
    {                                                                                              \
        .has_min = true, .min = (ms)                                                               \
    }
#define BETWEEN(low, high)                                                                         \
    {                                                                                              \
        true, true, low, high, ""                                                                  \
    }

static const struct lg_power RULES = {
    .rise = 20,
    .fall = 100,
    .supply_to_options = AT_LEAST(0.5),
    .supply_to_data = BETWEEN(2, 50),
    .data_to_backlight = AT_LEAST(200),
    .supply_to_backlight = {.has_max = true, .max = 5000},
    .backlight_to_data_off = AT_LEAST(200),
    .data_to_supply_off = BETWEEN(2, 50),
    .options_to_supply_off = AT_LEAST(1),
    .off_time = AT_LEAST(2000),
};

enum event {
    SUPPLY_ON,
    DRIVE,
    OPTION_ON,
    DATA_ON,
    LAMP_ON,
    LAMP_OFF,
    DATA_OFF,
    OPTION_OFF,
    FLOAT,
    SUPPLY_OFF,
    SUPPLY_AGAIN,
    EVENTS,
};

static const struct {
    double ms;
    enum lg_pin pin; /* LG_PIN_COUNT for the data */
} CYCLE[EVENTS] = {
    [SUPPLY_ON] = {0, LG_PIN_SUPPLY},        [DRIVE] = {20, LG_PIN_DRIVEN},
    [OPTION_ON] = {20.5, LG_PIN_MAP_SELECT}, [DATA_ON] = {22, LG_PIN_COUNT},
    [LAMP_ON] = {250, LG_PIN_LAMP},          [LAMP_OFF] = {6000, LG_PIN_LAMP},
    [DATA_OFF] = {6248, LG_PIN_COUNT},       [OPTION_OFF] = {6249, LG_PIN_MAP_SELECT},
    [FLOAT] = {6249.5, LG_PIN_DRIVEN},       [SUPPLY_OFF] = {6250, LG_PIN_SUPPLY},
    [SUPPLY_AGAIN] = {8350, LG_PIN_SUPPLY},
};

static const char *with_event_at(enum event moved, double ms)
{
    static struct lg_findings findings;
    findings = (struct lg_findings){0};
    struct lg_power_check check;
    lg_power_check_init(&check, &RULES, &findings);

    double times[EVENTS];
    for (unsigned event = 0; event < EVENTS; event++)
        times[event] = event == moved ? ms : CYCLE[event].ms;

    uint32_t levels = 0;
    for (unsigned done = 0; done < EVENTS; done++) {
        unsigned next = 0;
        for (unsigned event = 1; event < EVENTS; event++)
            next = times[event] < times[next] ? event : next;
        struct lg_moment now = {times[next] * 1e6, times[next] * 999e6};
        if (CYCLE[next].pin == LG_PIN_COUNT)
            lg_power_check_data(&check, now, next == DATA_ON);
        else
            lg_power_check_pins(&check, now, levels ^= LG_PIN_BIT(CYCLE[next].pin));
        times[next] = 1e99;
    }
    return rules_broken(&findings);
}

static void each_rule_passes_at_its_limit_and_fires_past_it(void **state)
{
    (void)state;
    static const struct {
        enum event event;
        double good, bad;
        const char *rule;
    } cases[] = {
        {DRIVE, 20, 19.9, "unpowered-input"},
        {DRIVE, 23, 23.1, "floating-pairs"},
        {OPTION_ON, 20.5, 20.4, "supply-to-options"},
        {OPTION_ON, 21.9, 22.1, "options-after-data"},
        {DATA_ON, 22, 21.9, "supply-to-data"},
        {DATA_ON, 50, 50.1, "enable-to-data data-to-backlight"},
        {LAMP_ON, 222, 221.9, "data-to-backlight"},
        {LAMP_ON, 5000, 5000.1, "enable-to-backlight"},
        {LAMP_ON, 222, 21, "backlight-without-data"},
        {LAMP_OFF, 6048, 6048.1, "backlight-to-data-off"},
        {LAMP_OFF, 6048, 6248.1, "backlight-without-data"},
        {DATA_OFF, 6248, 6248.1, "data-to-supply-off"},
        {DATA_OFF, 6200, 6199.9, "backlight-to-data-off data-to-supply-off"},
        {OPTION_OFF, 6249, 6249.1, "options-to-supply-off"},
        {OPTION_OFF, 6249, 6250.1, "unpowered-input"},
        {FLOAT, 6247, 6246.9, "floating-pairs"},
        {FLOAT, 6250, 6250.1, "unpowered-input"},
        {SUPPLY_AGAIN, 8350, 8349.9, "off-time"},
    };
    for (size_t i = 0; i < LG_COUNT(cases); i++) {
        assert_string_equal(with_event_at(cases[i].event, cases[i].good), "");
        assert_string_equal(with_event_at(cases[i].event, cases[i].bad), cases[i].rule);
    }
}

static void data_that_never_comes_is_late_unless_the_start_was_not_seen(void **state)
{
    (void)state;
    uint32_t on = LG_PIN_BIT(LG_PIN_SUPPLY) | LG_PIN_BIT(LG_PIN_DRIVEN);
    for (unsigned joined = 0; joined <= 1; joined++) {
        struct lg_findings findings = {0};
        struct lg_power_check check;
        lg_power_check_init(&check, &RULES, &findings);
        if (joined)
            lg_power_check_join(&check, on);
        else
            lg_power_check_pins(&check, (struct lg_moment){0}, LG_PIN_BIT(LG_PIN_SUPPLY));
        lg_power_check_pins(&check, (struct lg_moment){20e9, 0}, on);
        lg_power_check_pins(&check, (struct lg_moment){51e9, 0}, on);
        assert_string_equal(rules_broken(&findings), joined ? "" : "enable-to-data");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_rule_passes_at_its_limit_and_fires_past_it),
        cmocka_unit_test(data_that_never_comes_is_late_unless_the_start_was_not_seen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
