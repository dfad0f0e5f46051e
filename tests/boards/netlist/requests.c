/* requests PANEL IMAGE: the bytes, in hex, that make a fresh ULX3S core show it from page 1. */
#include <stdio.h>
#include <string.h>

#include "host/board/board.h"
#include "host/link/frame.h"
#include "host/plan/plan.h"

static void print_writes(unsigned region, size_t index, const uint32_t *words, size_t count)
{
    static uint32_t number;
    for (size_t at = 0, part; at < count; at += part) {
        part = count - at < 256 ? count - at : 256;
        uint32_t request[LG_FRAME_WORDS] = {++number << 16 | LG_OP_WRITE,
                                            region << LG_REGION_SHIFT | (uint32_t)(index + at),
                                            (uint32_t)part};
        uint8_t bytes[LG_FRAME_MAX_BYTES];
        memcpy(request + 3, words + at, part * sizeof *words);
        for (size_t i = 0, length = lg_frame_encode(request, 3 + part, bytes); i < length; i++)
            printf("%02x\n", bytes[i]);
    }
}

static void print_requests(struct lg_plan *plan, const struct lvdsgen_scene *scene,
                           struct lg_capacity capacity)
{
    const struct lg_plane *plane = &scene->planes[0];
    const uint32_t *registers = plan->registers;
    lg_put(plan->registers, LG_PLANE_PAGE, 1);

    print_writes(LG_REGION_ROWS, 1U << capacity.index_bits, plane->rows, scene->height);
    print_writes(LG_REGION_COLUMNS, 1U << capacity.index_bits, plane->columns, scene->width);
    print_writes(LG_REGION_CELLS, 1U << capacity.cell_bits, plane->cells, plane->cell_count);
    print_writes(LG_REGION_REGISTERS, LG_POWER_BASE, registers + LG_POWER_BASE, LG_POWER_WORDS);
    print_writes(LG_REGION_REGISTERS, LG_SETTINGS_BASE, registers + LG_SETTINGS_BASE,
                 LG_REGISTER_COUNT - LG_SETTINGS_BASE);
    print_writes(LG_REGION_REGISTERS, LG_POWER_ON.address, &(uint32_t){1}, 1);
}

int main(int argc, char **argv)
{
    struct lvdsgen_error error = {.message = "bad arguments"};
    struct lvdsgen_panel *panel = argc == 3 ? lvdsgen_panel_open(argv[1], &error) : NULL;
    struct lvdsgen_image *image = panel ? lvdsgen_image_read(argv[2], &error) : NULL;
    struct lvdsgen_scene *scene = image ? lvdsgen_scene_from_image(panel, image, &error) : NULL;
    struct lg_plan plan = {.word_hz = panel ? lg_panel_word_hz(panel) : 0, .control_hz = 25e6};

    bool ok = scene && lg_plan_make(&plan, panel, scene, &error);
    if (ok)
        print_requests(&plan, scene, lg_board_find("ulx3s", &error)->capacity);
    else
        fprintf(stderr, "%s\n", error.message);
    lvdsgen_scene_free(scene);
    lvdsgen_image_free(image);
    lvdsgen_panel_free(panel);
    return !ok;
}
