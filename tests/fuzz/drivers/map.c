/* A slot table that is read can be applied to a scene for a panel of its depth. */
#include "host/base/text.h"
#include "host/plan/custom_map.h"
#include "tests/fuzz/fuzz.h"

static void apply(const struct lg_custom_map *map, const struct lvdsgen_panel *panel)
{
    struct lvdsgen_error error = {0};
    if (!accepted(lg_custom_map_check_panel(map, panel, &error), &error))
        return;
    struct lvdsgen_scene *scene = lvdsgen_scene_from_pattern(panel, "bars", &error);
    REQUIRE(scene, error.message);
    if (accepted(lg_custom_map_apply(map, panel, scene, &error), &error))
        use_scene(panel, scene);
    lvdsgen_scene_free(scene);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct lvdsgen_error error = {0};
    struct lg_custom_map map;
    char *text = lg_text_decode(bytes, size, &error);
    if (accepted(text && lg_custom_map_parse(text, "input", &map, &error), &error))
        for (size_t i = 0; i < SMALL_PANELS; i++)
            apply(&map, small_panel(i));
    free(text);
    return 0;
}
