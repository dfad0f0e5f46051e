#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "host/board/board.h"
#include "host/panel/panel.h"

static void assert_between(double value, double min, double max)
{
    if (value < min * (1 - 1e-12) || value > max * (1 + 1e-12))
        fail_msg("%.9g is outside %.9g to %.9g", value, min, max);
}

/* Follows the dividers through, against Lattice FPGA-DS-02012 table 3.23. */
static double checked_word_hz(const struct lg_board *board, double asked_hz, unsigned bits)
{
    struct lg_pll_setting setting;
    const unsigned *divider = setting.divider;
    assert_true(lg_pll_solve(board->oscillator_hz, asked_hz, bits, &setting));
    for (unsigned i = 0; i < LG_DIVIDER_COUNT; i++)
        assert_in_range(divider[i], 1, 128);

    double hz = board->oscillator_hz;
    assert_between(hz /= divider[LG_FIRST_REFERENCE], 10e6, 400e6);
    assert_between(hz *= divider[LG_FIRST_FEEDBACK], 400e6, 800e6);
    assert_between(hz /= divider[LG_FIRST_LINK], 100e6, 250e6);
    assert_between(hz /= divider[LG_SECOND_REFERENCE], 10e6, 400e6);
    assert_between(hz *= divider[LG_SECOND_FEEDBACK], 400e6, 800e6);
    assert_between(hz / divider[LG_SECOND_EDGE], 3.125e6, board->max_lane_bps / 2.0);
    assert_between(hz /= divider[LG_SECOND_WORD], 3.125e6, 400e6);
    assert_int_equal(2 * divider[LG_SECOND_WORD], bits * divider[LG_SECOND_EDGE]);
    assert_between(setting.word_hz, hz, hz);
    return hz;
}

/* Each next try is as far past the last clock found as is allowed, so no gap is stepped over. */
static void every_clock_is_within_500_ppm(void **state)
{
    (void)state;
    for (const struct lg_board *const *board = lg_boards; *board; board++) {
        for (unsigned bits = 7; bits <= 8; bits++) {
            double top_hz = (double)(*board)->max_lane_bps / bits, asked_hz = 20e6;
            while (asked_hz <= top_hz) {
                double hz = checked_word_hz(*board, asked_hz, bits);
                assert_between(hz / asked_hz, 1 - 500e-6, 1 + 500e-6);
                asked_hz = hz * (1 + 499e-6);
            }
            assert_between(checked_word_hz(*board, top_hz, bits), top_hz, top_hz);
        }
    }
}

static void common_clocks_are_exact(void **state)
{
    static const struct {
        double hz;
        unsigned bits;
    } clocks[] = {{65e6, 7}, {74.25e6, 7}, {60e6, 7}, {85e6, 7},
                  {63e6, 8}, {74.25e6, 8}, {78e6, 8}};
    (void)state;
    for (const struct lg_board *const *board = lg_boards; *board; board++)
        for (size_t i = 0; i < sizeof clocks / sizeof *clocks; i++)
            assert_between(checked_word_hz(*board, clocks[i].hz, clocks[i].bits), clocks[i].hz,
                           clocks[i].hz);
}

static void a_refusal_gives_a_refresh_rate_that_fits(void **state)
{
    struct lvdsgen_error error;
    const struct lg_board *board = lg_board_find("ULX3S", &error);
    struct lvdsgen_panel *panel = lvdsgen_panel_open("lc260wxe", &error);
    double word_hz;
    (void)state;

    panel->timing.clock_hz = 90000000;
    assert_false(lg_board_word_clock(board, panel, &word_hz, &error));
    assert_non_null(strstr(error.message, "fits is 73.84 Hz")); /* 624e6 / 7 / 1528 / 790 */
    assert_true(lvdsgen_panel_set_refresh(panel, 73.84, &error));
    assert_true(lg_board_word_clock(board, panel, &word_hz, &error));

    panel->timing.clock_hz = 3000000;
    assert_false(lg_board_word_clock(board, panel, &word_hz, &error));
    assert_non_null(strstr(error.message, "too slow"));
    lvdsgen_panel_free(panel);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_clock_is_within_500_ppm),
        cmocka_unit_test(common_clocks_are_exact),
        cmocka_unit_test(a_refusal_gives_a_refresh_rate_that_fits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
