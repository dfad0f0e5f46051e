#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "host/base/error.h"
#include "host/base/number.h"

static struct lvdsgen_error error;

static void test_spellings(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        enum lg_unit unit;
        double value;
    } cases[] = {
        {"72.4 MHz", LG_HZ, 72400000},
        {" 72,4mhz ", LG_HZ, 72400000},
        {"72'400 kHz", LG_MHZ, 72.4},
        {"1.234,5", LG_PLAIN, 1234.5},
        {"1,234.5", LG_PLAIN, 1234.5},
        {"1.000.000", LG_PLAIN, 1e6},
        {"0,125 s", LG_MS, 125},
        {"1234,567", LG_PLAIN, 1234.567},
        {".5", LG_MS, 0.5},
        {"-5 ns", LG_NS, -5},
        {"20 \u00b5s", LG_NS, 20000},
        {"1.5 min", LG_SECONDS, 90},
        {"1 second", LG_MS, 1000},
        {"2 Seconds", LG_MS, 2000},
        {"3secs", LG_SECONDS, 3},
        {"20 milliseconds", LG_MS, 20},
        {"5 minutes", LG_SECONDS, 300},
        {"2 mins", LG_SECONDS, 120},
        {"1 hour", LG_SECONDS, 3600},
        {"2 hrs", LG_SECONDS, 7200},
        {"2h", LG_MS, 7200000},
        {"12,5 %", LG_PERCENT, 12.5},
        {"1e-3 s", LG_US, 1000},
    };
    for (size_t i = 0; i < LG_COUNT(cases); i++) {
        double value = NAN;
        if (!lg_number_parse(cases[i].text, cases[i].unit, &value, &error) ||
            value != cases[i].value)
            fail_msg("'%s' gave %g: %s", cases[i].text, value, error.message);
    }
}

static void test_refusals(void **state)
{
    (void)state;
    static const char *const texts[] = {"",      "-",     "s",       "nan",   "inf",
                                        "0x10",  "1e999", "1 2",     "1,2,3", "1.2.3",
                                        "5 MHz", "5 s s", "1,500 ms"};
    for (size_t i = 0; i < LG_COUNT(texts); i++) {
        double value;
        if (lg_number_parse(texts[i], LG_MS, &value, &error))
            fail_msg("'%s' gave %g", texts[i], value);
    }
    assert_non_null(strstr(error.message, "write 1500 or 1.500"));
}

static void test_what_is_written_reads_back(void **state)
{
    (void)state;
    unsigned seed = 1;
    for (int round = 0; round < 20000; round++) {
        enum lg_unit unit = (enum lg_unit)(rand_r(&seed) % (LG_VOLTS + 1));
        double value = rand_r(&seed) % 2000000 / pow(10, rand_r(&seed) % 7), back;
        struct lg_number_text written = lg_number_format(value, unit);
        if (!lg_number_parse(written.text, unit, &back, &error) || back != value)
            fail_msg("%.17g was written as '%s'", value, written.text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_spellings),
        cmocka_unit_test(test_refusals),
        cmocka_unit_test(test_what_is_written_reads_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
