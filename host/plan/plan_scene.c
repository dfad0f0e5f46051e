/* The registers of rtl/pixel/. Its tables are loaded by host/device/. */
#include "host/plan/plan.h"

/* The gateware moves the coordinates, not the thing seen, so its offsets run the other way. */
static unsigned against(long distance, unsigned size)
{
    return lg_modulo(-distance, size);
}

static void plan_box(uint32_t *registers, const struct lvdsgen_scene *scene)
{
    const struct lg_box *box = &scene->box;

    lg_put(registers, LG_BOX_START_X, against(box->x, scene->width));
    lg_put(registers, LG_BOX_START_Y, against(box->y, scene->height));
    lg_put(registers, LG_BOX_STEP_X, against(box->motion.dx, scene->width));
    lg_put(registers, LG_BOX_STEP_Y, against(box->motion.dy, scene->height));
    lg_put(registers, LG_BOX_SIZE_WIDTH, box->width);
    lg_put(registers, LG_BOX_SIZE_HEIGHT, box->height);
    lg_put(registers, LG_BOX_COLOUR, box->colour);
}

static void plan_label(uint32_t *registers, const struct lg_label *label)
{
    lg_put(registers, LG_LABEL_X, label->x);
    lg_put(registers, LG_LABEL_Y, label->y);
    lg_put(registers, LG_LABEL_ZOOM, label->zoom);
    lg_put(registers, LG_LABEL_SIZE_WIDTH, label->width);
    lg_put(registers, LG_LABEL_SIZE_HEIGHT, label->height);
    lg_put(registers, LG_LABEL_INK_COLOUR, label->ink);
    lg_put(registers, LG_LABEL_PAPER_COLOUR, label->paper);
}

static void plan_cursor(uint32_t *registers, const struct lg_cursor *cursor)
{
    lg_put(registers, LG_CURSOR_X, cursor->x);
    lg_put(registers, LG_CURSOR_Y, cursor->y);
    lg_put(registers, LG_CURSOR_BLINK, cursor->blink);
    lg_put(registers, LG_CURSOR_HAIRS_BITS, cursor->hairs);
    lg_put(registers, LG_CURSOR_HAIRS_SHOWN, cursor->shown);
    lg_put(registers, LG_CURSOR_CENTRE_COLOUR, cursor->centre);
}

void lg_plan_scene(struct lg_plan *plan, const struct lvdsgen_scene *scene)
{
    uint32_t *registers = plan->registers;

    lg_put(registers, LG_PLANE_SIGNATURE, scene->source == LG_SOURCE_SIGNATURE);
    lg_put(registers, LG_PLANE_SHIFT, scene->planes[0].shift);
    lg_put(registers, LG_PLANE_OTHER_SHIFT, scene->planes[1].shift);
    lg_put(registers, LG_PLANE_ALTERNATE, scene->alternate);
    lg_put(registers, LG_SCROLL_X, against(scene->scroll.dx, scene->width));
    lg_put(registers, LG_SCROLL_Y, against(scene->scroll.dy, scene->height));
    plan_box(registers, scene);
    plan_label(registers, &scene->label);
    plan_cursor(registers, &scene->cursor);
    lg_put(registers, LG_MASK_BITS, scene->mask);
    lg_put(registers, LG_TRIGGER_FRAMES, scene->trigger);
}
