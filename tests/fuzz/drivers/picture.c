/* A picture that is read can be placed on a screen in each way, and shown. */
#include "host/image/place.h"
#include "tests/fuzz/fuzz.h"

enum {
    MOST_PIXELS_PLACED = 1 << 16
};

static void show(const struct lvdsgen_image *picture, const struct lvdsgen_panel *panel,
                 enum lg_placement placement)
{
    struct lvdsgen_error error;
    struct lvdsgen_image *placed =
        lg_image_place(picture, panel->timing.h.active, panel->timing.v.active, placement, &error);
    REQUIRE(placed, error.message);
    struct lvdsgen_scene *scene = lvdsgen_scene_from_image(panel, placed, &error);
    REQUIRE(scene, error.message);
    use_scene(panel, scene);
    lvdsgen_scene_free(scene);
    lvdsgen_image_free(placed);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static const enum lg_placement placements[] = {LG_PLACE_FIT, LG_PLACE_CENTER, LG_PLACE_TILE};
    struct lvdsgen_error error = {0};
    struct lvdsgen_image *picture = lg_image_decode(bytes, size, &error);
    if (!accepted(picture, &error))
        return 0;

    size_t count = (size_t)picture->width * picture->height;
    if (count <= MOST_PIXELS_PLACED) {
        for (size_t i = 0; i < count; i++)
            REQUIRE(picture->pixels[i] ==
                        lg_pixel_at_depth(picture->pixels[i] & LG_WHITE, picture->depth),
                    "a pixel has bits that its depth does not");
        show(picture, small_panel(size), placements[size / 3 % LG_COUNT(placements)]);
    }
    lvdsgen_image_free(picture);
    return 0;
}
