/* What must hold of every pattern, whatever it draws. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

#include <cmocka.h>

#include "host/base/error.h"
#include "host/panel/panel.h"
#include "host/pattern/pattern.h"
#include "host/pattern/recipe.h"

static const struct lg_capacity smallest_board = {11, 21, 12};
static struct lvdsgen_error error;
static char notice[LG_NOTICE_SIZE];

static struct lvdsgen_panel panel_of(unsigned width, unsigned height, enum lg_mapping mapping)
{
    struct lvdsgen_panel panel = {.ports = 4, .mapping = mapping};
    panel.timing.h.active = width;
    panel.timing.v.active = height;
    return panel;
}

static struct lvdsgen_scene *draw(const struct lvdsgen_panel *panel, struct lg_recipe recipe,
                                  struct lg_capacity capacity)
{
    struct lvdsgen_scene *scene = lg_scene_from_recipe(panel, &recipe, capacity, notice, &error);
    if (!scene)
        fail_msg("%s at %u x %u: %s", recipe.pattern, panel->timing.h.active,
                 panel->timing.v.active, error.message);
    return scene;
}

/* The promises of scene.h, on which the gateware relies. */
static void check(const struct lvdsgen_panel *panel, const char *text, struct lg_capacity capacity)
{
    struct lvdsgen_scene *scene = draw(panel, (struct lg_recipe){.pattern = text}, capacity);
    int pages = scene->source == LG_SOURCE_SIGNATURE ? 0 : scene->alternate ? 2 : 1;
    for (const struct lg_plane *plane = scene->planes; plane < scene->planes + pages; plane++) {
        uint32_t row = 0, column = 0;
        for (unsigned y = 0; y < scene->height; y++)
            row = plane->rows[y] > row ? plane->rows[y] : row;
        for (unsigned x = 0; x < scene->width; x++)
            column = plane->columns[x] > column ? plane->columns[x] : column;
        assert_in_range(plane->shift, 0, 15);
        assert_true((row + column) >> plane->shift < plane->cell_count);
        for (size_t cell = 0; cell < plane->cell_count; cell++)
            assert_true(plane->cells[cell] <= LG_WHITE);
    }
    assert_true(scene->box.x < scene->width && scene->box.width <= scene->width);
    assert_true(scene->box.y < scene->height && scene->box.height <= scene->height);
    lvdsgen_scene_free(scene);
}

static void check_value(const struct lvdsgen_panel *panel, const struct lg_pattern *pattern,
                        const struct lg_parameter *parameter, const char *value)
{
    char text[80];
    snprintf(text, sizeof text, "%s:%s=%s", pattern->name, parameter->name, value);
    if (strcmp(text, "lanes:lane=5") != 0) /* which only mini-LVDS has */
        check(panel, text, smallest_board);
}

/* Each number at both its ends, and each choice. */
static void check_extremes(const struct lvdsgen_panel *panel, const struct lg_pattern *pattern)
{
    check(panel, pattern->name, smallest_board);
    for (size_t i = 0; i < lg_pattern_parameter_count(pattern); i++) {
        const struct lg_parameter *parameter = &pattern->parameters[i];
        for (int end = 0; parameter->kind == LG_NUMBER && end < 2; end++) {
            char value[16];
            snprintf(value, sizeof value, "%u", end ? parameter->max : parameter->min);
            check_value(panel, pattern, parameter, value);
        }
        for (const char *const *choice = parameter->choices; choice && *choice; choice++)
            check_value(panel, pattern, parameter, *choice);
    }
}

static void every_setting_fits_the_smallest_board(void **state)
{
    (void)state;
    const struct lvdsgen_panel panels[] = {
        panel_of(1920, 1080, LG_VESA_30),
        panel_of(1, 1, LG_JEIDA_30),
        panel_of(3, 50, LG_VESA_30),
        panel_of(37, 2, LG_VESA_30),
    };
    for (size_t i = 0; i < lg_pattern_count(); i++)
        for (size_t panel = 0; panel < LG_COUNT(panels); panel++)
            check_extremes(&panels[panel], lg_pattern_at(i));
}

static void every_pattern_suits_any_size_and_depth(void **state)
{
    (void)state;
    static const unsigned sizes[][2] = {{1, 1}, {2, 3}, {1, 4096}, {4096, 1}, {17, 13}, {641, 479}};
    for (size_t i = 0; i < lg_pattern_count(); i++) {
        for (size_t size = 0; size < LG_COUNT(sizes); size++) {
            for (enum lg_mapping mapping = 0; mapping < LG_MAPPING_COUNT; mapping++) {
                struct lvdsgen_panel panel = panel_of(sizes[size][0], sizes[size][1], mapping);
                panel.horizontal_stripes = mapping % 2;
                check(&panel, lg_pattern_at(i)->name, LG_FULL_CAPACITY);
            }
        }
        struct lvdsgen_panel largest = panel_of(LG_MAX_ACTIVE, LG_MAX_ACTIVE, LG_VESA_30);
        check(&largest, lg_pattern_at(i)->name, LG_FULL_CAPACITY);
    }
}

static void every_pattern_fits_however_the_ports_share_it(void **state)
{
    (void)state;
    struct lvdsgen_panel split = panel_of(1920, 1080, LG_JEIDA_24), mini = split;
    split.wiring.split = split.horizontal_stripes = true;
    mini.interface = LG_MINI_LVDS;
    mini.ports = 2;
    for (size_t i = 0; i < lg_pattern_count(); i++) {
        check(&split, lg_pattern_at(i)->name, smallest_board);
        check(&mini, lg_pattern_at(i)->name, smallest_board);
    }
}

static unsigned trigger_of(struct lg_recipe recipe)
{
    struct lvdsgen_panel panel = panel_of(100, 60, LG_VESA_24);
    struct lvdsgen_scene *scene = draw(&panel, recipe, smallest_board);
    unsigned trigger = scene->trigger;
    lvdsgen_scene_free(scene);
    return trigger;
}

static void the_trigger_marks_each_repeat(void **state)
{
    (void)state;
    static const struct {
        const char *pattern, *key, *value;
        unsigned trigger;
    } cases[] = {
        {"bars", "label", "", 0},
        {"bars", "trigger", "1", 1},
        {"bars", "scroll", "-10,15", 20},
        {"grey-to-grey:frames=7", "label", "", 14},
        {"grey-to-grey:frames=7", "trigger", "0", 0},
        {"moving-edge:speed=8", "label", "", 25},
        {"moving-box:speed=4,direction=up", "label", "", 15},
    };
    for (size_t i = 0; i < LG_COUNT(cases); i++) {
        struct lg_recipe recipe = {.pattern = cases[i].pattern};
        assert_true(lg_recipe_set(&recipe, cases[i].key, cases[i].value, &error));
        assert_int_equal(trigger_of(recipe), cases[i].trigger);
    }
}

static void a_recipe_can_turn_the_level(void **state)
{
    (void)state;
    struct lvdsgen_panel panel = panel_of(8, 8, LG_VESA_30);
    assert_int_equal(lg_recipe_level(&(struct lg_recipe){.pattern = "ramps"}, &panel), -1);

    struct lg_recipe recipe = {.pattern = "crosstalk"};
    assert_int_equal(lg_recipe_level(&recipe, &panel), 509);
    recipe.level_given = true;
    recipe.level = 510;
    assert_int_equal(lg_recipe_level(&recipe, &panel), 510);
    struct lvdsgen_scene *scene = draw(&panel, recipe, smallest_board);
    assert_int_equal(scene->planes[0].cells[0], lg_grey(510));
    lvdsgen_scene_free(scene);

    recipe.level = 1024;
    assert_null(lg_scene_from_recipe(&panel, &recipe, smallest_board, notice, &error));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_setting_fits_the_smallest_board),
        cmocka_unit_test(every_pattern_suits_any_size_and_depth),
        cmocka_unit_test(every_pattern_fits_however_the_ports_share_it),
        cmocka_unit_test(the_trigger_marks_each_repeat),
        cmocka_unit_test(a_recipe_can_turn_the_level),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
