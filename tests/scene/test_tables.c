/* Compiling pictures to tables, and what a device's tables can hold. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "host/panel/panel.h"
#include "host/scene/compile.h"
#include "host/scene/reduce.h"

static struct lvdsgen_error error;
static unsigned short seed[3] = {1, 2, 3};

static unsigned below(unsigned limit)
{
    return (unsigned)nrand48(seed) % limit;
}

/* From a few colours, so that lines often repeat, and often differ only below the depth. */
static struct lvdsgen_image *random_picture(unsigned width, unsigned height)
{
    struct lvdsgen_image *image = lg_image_new(width, height, 10, &error);
    uint32_t colours[] = {0, 1u << below(30), 1u << below(30), below(LG_WHITE)};
    for (size_t i = 0; i < (size_t)width * height; i++)
        image->pixels[i] = colours[below(8) ? 0 : below(4)];
    return image;
}

static struct lvdsgen_scene *compile(const struct lvdsgen_image *image, enum lg_mapping mapping)
{
    struct lvdsgen_panel panel = {.mapping = mapping};
    panel.timing.h.active = image->width;
    panel.timing.v.active = image->height;
    struct lvdsgen_scene *scene = lvdsgen_scene_from_image(&panel, image, &error);
    assert_non_null(scene);
    return scene;
}

static size_t distinct(const uint32_t *pixels, size_t count, size_t stride, size_t length,
                       size_t step)
{
    size_t found = 0;
    for (size_t line = 0; line < count; line++) {
        bool seen = false;
        for (size_t earlier = 0; earlier < line && !seen; earlier++) {
            seen = true;
            for (size_t i = 0; i < length; i++)
                seen &= pixels[line * stride + i * step] == pixels[earlier * stride + i * step];
        }
        found += !seen;
    }
    return found;
}

static void compiling_is_exact_and_minimal(void **state)
{
    (void)state;
    for (int round = 0; round < 2000; round++) {
        unsigned width = 1 + below(12), height = 1 + below(12);
        struct lvdsgen_image *image = random_picture(width, height);
        struct lvdsgen_scene *scene = compile(image, (enum lg_mapping)below(LG_MAPPING_COUNT));
        struct lvdsgen_image *shown = lvdsgen_scene_render(scene, 0, &error);

        for (size_t i = 0; i < (size_t)width * height; i++)
            assert_int_equal(shown->pixels[i], lg_pixel_at_depth(image->pixels[i], scene->depth));
        assert_int_equal(scene->planes[0].cell_count,
                         distinct(shown->pixels, height, width, width, 1) *
                             distinct(shown->pixels, width, 1, height, width));
        lvdsgen_image_free(shown);
        lvdsgen_scene_free(scene);
        lvdsgen_image_free(image);
    }
}

static void a_reduction_fits_any_limit(void **state)
{
    (void)state;
    for (int round = 0; round < 500; round++) {
        struct lvdsgen_image *image = random_picture(1 + below(20), 1 + below(20));
        struct lvdsgen_scene *scene = compile(image, LG_VESA_30);
        const struct lg_plane *plane = &scene->planes[0];
        size_t before = plane->cell_count, limit = 1 + below(60);
        struct lg_reduction reduction;

        assert_true(lg_scene_reduce(scene, limit, &reduction, &error));
        assert_in_range(plane->cell_count, 1, limit);
        assert_int_equal(reduction.rows * reduction.columns, before > limit ? before : 0);
        for (unsigned y = 0; y < scene->height; y++)
            for (unsigned x = 0; x < scene->width; x++)
                assert_true(plane->rows[y] + plane->columns[x] < plane->cell_count);
        lvdsgen_scene_free(scene);
        lvdsgen_image_free(image);
    }
}

static void expect_misfit(const struct lvdsgen_scene *scene, struct lg_capacity capacity,
                          const char *words)
{
    assert_false(lg_scene_check_fit(scene, capacity, &error));
    assert_non_null(strstr(error.message, words));
}

static void each_limit_of_the_tables_is_checked(void **state)
{
    (void)state;
    struct lvdsgen_image *image = lg_image_new(8, 4, 10, &error);
    for (uint32_t i = 0; i < 32; i++)
        image->pixels[i] = i;
    struct lvdsgen_scene *scene = compile(image, LG_VESA_30);

    assert_true(lg_scene_check_fit(scene, (struct lg_capacity){3, 5, 5}, &error));
    expect_misfit(scene, (struct lg_capacity){2, 5, 5}, "8 columns and 4 rows");
    expect_misfit(scene, (struct lg_capacity){3, 4, 5}, "add up to 31");
    expect_misfit(scene, (struct lg_capacity){3, 5, 4}, "needs 32 cells");

    assert_true(lg_plane_alloc(&scene->planes[1], 8, 4, 33, &error));
    scene->alternate = 1;
    expect_misfit(scene, (struct lg_capacity){3, 5, 5}, "needs 33 cells");
    lvdsgen_scene_free(scene);
    lvdsgen_image_free(image);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(compiling_is_exact_and_minimal),
        cmocka_unit_test(a_reduction_fits_any_limit),
        cmocka_unit_test(each_limit_of_the_tables_is_checked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
