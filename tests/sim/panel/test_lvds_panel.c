/* The LVDS panel's pictures, its timing figures, and the faults that it sees on the pairs. */
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "sim/panel/lvds_panel.h"
#include "tests/support/toy_transmitter.h"

static struct lg_virtual_panel *panel;
static struct toy toy;

static int disconnect(void **state)
{
    (void)state;
    if (panel)
        panel->free(panel);
    panel = NULL;
    return 0;
}

static void connect_with(struct lvdsgen_panel profile, bool any_size)
{
    struct lvdsgen_error error;
    disconnect(NULL);
    panel = any_size ? lg_lvds_panel_new_any_size(&profile, &error)
                     : lg_lvds_panel_new(&profile, &error);
    assert_non_null(panel);
    toy = (struct toy){.probe = &panel->probe, .profile = profile};
    toy_set(&toy, LG_PIN_SUPPLY, true);
    toy_set(&toy, LG_PIN_DRIVEN, true);
}

static void connect(struct lvdsgen_panel profile)
{
    connect_with(profile, false);
}

static void assert_shows(unsigned frame)
{
    const struct lvdsgen_image *picture = panel->picture;
    assert_int_equal(picture->width, toy.profile.timing.h.active);
    assert_int_equal(picture->height, toy.profile.timing.v.active);
    assert_int_equal(picture->depth, lg_mapping_depth(toy.profile.mapping));
    for (unsigned y = 0; y < picture->height; y++)
        for (unsigned x = 0; x < picture->width; x++)
            assert_int_equal(picture->pixels[y * picture->width + x],
                             lg_pixel_at_depth(toy_pixel(x, y, frame), picture->depth));
}

static void assert_clean_frames(unsigned count)
{
    for (unsigned i = 0; i < count; i++) {
        toy_frame(&toy);
        assert_int_equal(panel->frames_begun, toy.frame);
        assert_int_equal(panel->frames_whole, toy.frame);
        assert_shows(toy.frame - 1);
    }
    assert_string_equal(rules_broken(&panel->findings), "");
}

static void assert_figure(const char *name, double value)
{
    if (!(fabs(figure_value(&panel->findings, name) - value) < 1e-6))
        fail_msg("%s is %g, not %g", name, figure_value(&panel->findings, name), value);
}

static const char *after_two_frames(void)
{
    toy_frame(&toy);
    toy_frame(&toy);
    toy_blank_lines(&toy);
    return rules_broken(&panel->findings);
}

static void every_mapping_and_port_count_at_every_phase(void **state)
{
    (void)state;
    for (unsigned mapping = 0; mapping < LG_MAPPING_COUNT; mapping++) {
        for (unsigned ports = 1; ports <= LG_MAX_PORTS; ports *= 2) {
            for (unsigned phase = 0; phase < 7; phase++) {
                connect(toy_profile(13, 3, ports, mapping));
                toy_idle(&toy, phase);
                assert_clean_frames(2);
            }
        }
    }
}

static void it_follows_the_wiring(void **state)
{
    (void)state;
    struct lvdsgen_panel profile = toy_profile(22, 3, 4, LG_JEIDA_30);
    profile.timing.de_active_low = true;
    profile.wiring = (struct lg_wiring){
        .split = true,
        .port_order = {2, 0, 3, 1},
        .lane_order = {4, 5, 0, 2, 1, 3},
        .invert = 0x93a5c2,
        .mirror = true,
    };
    connect(profile);
    assert_clean_frames(2);
}

static void tiny_rasters(void **state)
{
    (void)state;
    for (unsigned side = 1; side <= 3; side++) {
        struct lvdsgen_panel profile = toy_profile(side, side, 1, LG_VESA_24);
        profile.timing.h = (struct lg_axis){side, 1, 1, 2};
        profile.timing.v = (struct lg_axis){side, 0, 1, 1};
        connect(profile);
        assert_clean_frames(4);
        assert_figure("frame-rate", 40e6 / (side + 4) / (side + 2));
    }
}

static void select_pins_choose_the_mapping(void **state)
{
    (void)state;
    static const struct {
        enum lg_option_pin jeida_when;
        bool map_select, bit_select;
        enum lg_mapping mapping;
    } cases[] = {
        {LG_PIN_HIGH, false, false, LG_VESA_24}, {LG_PIN_HIGH, true, false, LG_JEIDA_24},
        {LG_PIN_HIGH, false, true, LG_VESA_30},  {LG_PIN_HIGH, true, true, LG_JEIDA_30},
        {LG_PIN_LOW, true, false, LG_VESA_24},   {LG_PIN_LOW, false, false, LG_JEIDA_24},
    };
    for (size_t i = 0; i < LG_COUNT(cases); i++) {
        struct lvdsgen_panel profile = toy_profile(8, 3, 1, LG_VESA_30);
        profile.options = (struct lg_options){cases[i].jeida_when, LG_PIN_HIGH};
        connect(profile);
        toy.profile.mapping = cases[i].mapping;
        toy_set(&toy, LG_PIN_MAP_SELECT, cases[i].map_select);
        toy_set(&toy, LG_PIN_BIT_SELECT, cases[i].bit_select);
        assert_clean_frames(1);
        assert_int_equal(panel->mapping, cases[i].mapping);
    }
}

static void it_measures_the_timing(void **state)
{
    (void)state;
    struct lvdsgen_panel profile = toy_profile(16, 4, 2, LG_VESA_24);
    profile.timing.vsync = LG_ACTIVE_LOW;
    connect(profile);
    assert_clean_frames(1);
    toy_blank_lines(&toy);
    toy_active_lines(&toy, 0, 2);
    assert_figure("clock", 40);
    assert_figure("line-rate", 2000);
    assert_figure("frame-rate", 200000);
    assert_figure("line-width", 8);
    assert_figure("line-total", 20);
    assert_figure("hfront-porch", 4);
    assert_figure("hsync-len", 2);
    assert_figure("hback-porch", 6);
    assert_figure("hsync-active", 1);
    assert_figure("frame-total", 10);
    assert_figure("vfront-porch", 1);
    assert_figure("vsync-len", 2);
    assert_figure("vback-porch", 3);
    assert_figure("vsync-active", 0);
}

static void timing_may_change_between_frames(void **state)
{
    (void)state;
    connect(toy_profile(8, 4, 1, LG_VESA_24));
    assert_clean_frames(2);
    toy.profile.timing.h.back = 60;
    toy.profile.timing.v.back = 9;
    assert_clean_frames(2);
    toy.profile.timing.h.back = 1;
    assert_clean_frames(2);
    const struct lg_figure *total = lg_find_figure(&panel->findings, "frame-total");
    assert_true(total->least == 10 && total->greatest == 16);
}

static void each_timing_limit_fires_just_outside_and_not_at_it(void **state)
{
    (void)state;
    struct lvdsgen_panel profile;
    const struct {
        const char *rule;
        struct lg_limit *limit;
        double value;
    } cases[] = {
        {"clock", &profile.limits.clock_hz, 40e6},
        {"line-rate", &profile.limits.line_hz, 2e6},
        {"frame-rate", &profile.limits.frame_hz[0], 2e5},
        {"frame-rate", &profile.limits.frame_hz[1], 2e5},
        {"line-total", &profile.limits.htotal, 20},
        {"hfront-porch", &profile.limits.hfront, 4},
        {"hback-porch", &profile.limits.hback, 6},
        {"frame-total", &profile.limits.vtotal, 10},
        {"vfront-porch", &profile.limits.vfront, 1},
        {"vback-porch", &profile.limits.vback, 3},
    };
    for (size_t i = 0; i < LG_COUNT(cases); i++) {
        for (int side = -1; side <= 1; side++) {
            profile = toy_profile(8, 4, 1, LG_VESA_24);
            double bound = cases[i].value * (1 + side * 1e-4);
            *cases[i].limit = (struct lg_limit){true, true, bound, bound, "test"};
            connect(profile);
            assert_string_equal(after_two_frames(), side ? cases[i].rule : "");
        }
    }
}

static void either_band_of_frame_rates_will_do(void **state)
{
    (void)state;
    struct lvdsgen_panel profile = toy_profile(8, 4, 1, LG_VESA_24);
    profile.limits.frame_hz[0] = (struct lg_limit){true, true, 57, 63, "table 6"};
    profile.limits.frame_hz[1] = (struct lg_limit){true, true, 1e5, 3e5, "table 7"};
    connect(profile);
    assert_clean_frames(2);
    toy.profile.timing.v.back = 18;
    toy_frame(&toy);
    assert_string_equal(panel->findings.violations[0].message,
                        "the frame rate is 80000 Hz, and must be at least 100000 Hz (table 7)");
}

static void a_picture_of_the_wrong_size(void **state)
{
    (void)state;
    for (unsigned size = 7; size <= 9; size += 2) {
        connect(toy_profile(8, 8, 1, LG_VESA_24));
        toy.profile.timing.h.active = size;
        assert_string_equal(after_two_frames(), "line-width");
        connect(toy_profile(8, 8, 1, LG_VESA_24));
        toy.profile.timing.v.active = size;
        assert_string_equal(after_two_frames(), "frame-height");
    }
}

static void syncs_that_must_stay_low_or_are_swapped(void **state)
{
    (void)state;
    struct lvdsgen_panel profile = toy_profile(8, 4, 1, LG_VESA_24);
    profile.limits.syncs_high.has_max = true;
    profile.timing.hsync = profile.timing.vsync = LG_HELD_LOW;
    connect(profile);
    assert_string_equal(after_two_frames(), "");
    toy.profile.timing.vsync = LG_ACTIVE_HIGH;
    assert_string_equal(after_two_frames(), "syncs-high");

    connect(toy_profile(8, 4, 1, LG_VESA_24));
    toy.swap_syncs = true;
    assert_string_equal(after_two_frames(), "syncs-swapped");
}

static void port_skew(void **state)
{
    (void)state;
    struct lvdsgen_panel profile = toy_profile(16, 3, 4, LG_VESA_30);
    profile.limits.port_skew_bits = (struct lg_limit){.has_max = true, .max = 1};
    for (unsigned port = 0; port < 4; port++) {
        for (unsigned bits = 1; bits <= 3; bits++) {
            connect(profile);
            toy.delay[port] = bits;
            assert_string_equal(after_two_frames(), bits > 1 ? "port-skew" : "");
            assert_figure("port-skew", bits);
            assert_shows(1);
        }
    }
    connect(profile);
    toy.delay[2] = 7;
    assert_string_equal(after_two_frames(), "port-de");
}

static void faults_of_the_clock(void **state)
{
    (void)state;
    connect(toy_profile(8, 3, 2, LG_VESA_24));
    toy.profile.wiring.mute = 1 << (LG_PAIRS_PER_PORT + LG_CLOCK_PAIR);
    assert_string_equal(after_two_frames(), "clock-missing");
    assert_int_equal(panel->frames_whole, 0);

    connect(toy_profile(8, 3, 2, LG_VESA_24));
    toy.profile.wiring.invert = 1 << LG_CLOCK_PAIR;
    assert_string_equal(after_two_frames(), "clock-inverted");

    connect(toy_profile(8, 3, 2, LG_VESA_24));
    toy_frame(&toy);
    toy_idle(&toy, 1);
    assert_string_equal(after_two_frames(), "clock-lost");
    assert_shows(2);
}

static void a_power_cycle_in_the_middle_of_a_frame_is_no_fault(void **state)
{
    (void)state;
    connect(toy_profile(8, 4, 1, LG_VESA_24));
    toy_blank_lines(&toy);
    toy_active_lines(&toy, 0, 2);
    toy_idle(&toy, 30);
    toy_set(&toy, LG_PIN_DRIVEN, false);
    toy_set(&toy, LG_PIN_DRIVEN, true);
    assert_string_equal(after_two_frames(), "");
    assert_int_equal(panel->frames_whole, 2);
}

static void a_capture_may_begin_on_any_line(void **state)
{
    (void)state;
    for (unsigned any_size = 0; any_size <= 1; any_size++) {
        for (unsigned height = 2; height <= 5; height++) {
            for (unsigned first = 1; first <= height; first++) {
                struct lvdsgen_panel sent = toy_profile(8, height, 1, LG_VESA_24);
                connect_with(any_size ? toy_profile(0, 0, 1, LG_VESA_24) : sent, any_size);
                panel->joined_late = true;
                toy.profile = sent;
                toy.profile.timing.h.active = 5;
                toy_active_lines(&toy, first - 1, 1);
                toy.profile = sent;
                toy_active_lines(&toy, first, height - first);
                assert_string_equal(after_two_frames(), "");
                assert_int_equal(panel->frames_whole, 2);
                assert_figure("line-total", 20);
                assert_shows(1);
            }
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_mapping_and_port_count_at_every_phase),
        cmocka_unit_test(it_follows_the_wiring),
        cmocka_unit_test(tiny_rasters),
        cmocka_unit_test(select_pins_choose_the_mapping),
        cmocka_unit_test(it_measures_the_timing),
        cmocka_unit_test(timing_may_change_between_frames),
        cmocka_unit_test(each_timing_limit_fires_just_outside_and_not_at_it),
        cmocka_unit_test(either_band_of_frame_rates_will_do),
        cmocka_unit_test(a_picture_of_the_wrong_size),
        cmocka_unit_test(syncs_that_must_stay_low_or_are_swapped),
        cmocka_unit_test(port_skew),
        cmocka_unit_test(faults_of_the_clock),
        cmocka_unit_test(a_power_cycle_in_the_middle_of_a_frame_is_no_fault),
        cmocka_unit_test(a_capture_may_begin_on_any_line),
    };
    return cmocka_run_group_tests(tests, NULL, disconnect);
}
