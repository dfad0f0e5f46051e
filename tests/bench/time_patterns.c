/* time_patterns PANEL PATTERN: the milliseconds of CPU to compile it and to render it; its cells.
 */
#include <stdio.h>
#include <time.h>

#include "host/scene/scene.h"

static double now_ms(void)
{
    return 1000.0 * (double)clock() / CLOCKS_PER_SEC;
}

int main(int argc, char **argv)
{
    struct lvdsgen_error error = {.message = "usage: time_patterns PANEL PATTERN"};
    struct lvdsgen_panel *panel = argc == 3 ? lvdsgen_panel_open(argv[1], &error) : NULL;
    double start = now_ms();
    struct lvdsgen_scene *scene = panel ? lvdsgen_scene_from_pattern(panel, argv[2], &error) : NULL;
    double compiled = now_ms();
    struct lvdsgen_image *image = scene ? lvdsgen_scene_render(scene, 0, &error) : NULL;

    if (image)
        printf("%f %f %zu\n", compiled - start, now_ms() - compiled, scene->planes[0].cell_count);
    else
        fprintf(stderr, "%s\n", error.message);
    int status = !image;
    lvdsgen_image_free(image);
    lvdsgen_scene_free(scene);
    lvdsgen_panel_free(panel);
    return status;
}
