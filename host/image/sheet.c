#include "host/image/sheet.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

#include "host/base/error.h"
#include "host/image/font.h"
#include "host/image/place.h"

enum {
    THUMBNAIL_SIDE = 240, /* the longer one */
    MAX_PICTURES = 1000,
    GAP = 12,
    CAPTION_SCALE = 2,
    CAPTION_HEIGHT = LG_LINE_ADVANCE * CAPTION_SCALE + 4,
    CAPTION_ADVANCE = LG_GLYPH_ADVANCE * CAPTION_SCALE,
    PAPER_LEVEL = 0x373,
    DETAIL_WIDTH = 24,
    DETAIL_HEIGHT = 16,
    DETAIL_SCALE = 4,
};

bool lg_sheet_start(struct lg_sheet *sheet, size_t count, unsigned width, unsigned height,
                    struct lvdsgen_error *error)
{
    if (count < 1 || count > MAX_PICTURES)
        return lg_bad_input(error, "a contact sheet holds 1 to %d pictures, not %zu", MAX_PICTURES,
                            count);
    double scale = THUMBNAIL_SIDE / fmax(width, height);
    *sheet = (struct lg_sheet){
        .columns = (int)ceil(sqrt((double)count * 0.6)), /* about square, for a wide screen */
        .width = (int)fmax(1, round(width * scale)),
        .height = (int)fmax(1, round(height * scale)),
    };
    int rows = ((int)count + sheet->columns - 1) / sheet->columns;
    struct lg_rect all = {0, 0, GAP + sheet->columns * (THUMBNAIL_SIDE + GAP),
                          GAP + rows * (sheet->height + CAPTION_HEIGHT + GAP)};
    sheet->image = lg_image_new((unsigned)all.width, (unsigned)all.height, 8, error);
    if (sheet->image)
        lg_image_fill(sheet->image, all, lg_grey(PAPER_LEVEL));
    return sheet->image != NULL;
}

static bool has_contrast(const struct lvdsgen_image *detail)
{
    for (size_t i = 0; i < (size_t)detail->width * detail->height; i++)
        for (unsigned channel = 0; channel < 3; channel++)
            if (abs((int)lg_pixel_channel(detail->pixels[i], channel) -
                    (int)lg_pixel_channel(detail->pixels[0], channel)) > LG_CHANNEL_MAX / 8)
                return true;
    return false;
}

/* Shrinking turns fine detail into grey, so a top left corner that has any is shown enlarged. */
static void add_detail(struct lvdsgen_image *sheet, struct lg_rect thumbnail,
                       const struct lvdsgen_image *picture)
{
    uint32_t pixels[DETAIL_HEIGHT * DETAIL_WIDTH] = {0};
    struct lvdsgen_image detail = {DETAIL_WIDTH, DETAIL_HEIGHT, picture->depth, pixels};
    lg_image_paste(&detail, 0, 0, picture);

    int width = DETAIL_WIDTH * DETAIL_SCALE, height = DETAIL_HEIGHT * DETAIL_SCALE;
    bool shrunk = picture->width > (unsigned)thumbnail.width;
    if (!shrunk || thumbnail.width < 2 * width || thumbnail.height < 2 * height ||
        !has_contrast(&detail))
        return;

    struct lg_rect inset = {thumbnail.x + thumbnail.width - width - GAP / 2,
                            thumbnail.y + thumbnail.height - height - GAP / 2, width, height};
    lg_image_fill(sheet, (struct lg_rect){inset.x - 2, inset.y - 2, width + 4, height + 4},
                  lg_pixel_from_bytes(255, 140, 0));
    lg_image_scale_into(sheet, inset, &detail);
}

void lg_sheet_add(struct lg_sheet *sheet, const struct lvdsgen_image *picture, const char *caption)
{
    int left = GAP + sheet->added % sheet->columns * (THUMBNAIL_SIDE + GAP);
    int top = GAP + sheet->added / sheet->columns * (sheet->height + CAPTION_HEIGHT + GAP);
    assert(top < (int)sheet->image->height);
    sheet->added++;

    struct lg_rect thumbnail = {left, top, sheet->width, sheet->height};
    lg_image_scale_into(sheet->image, thumbnail, picture);
    add_detail(sheet->image, thumbnail, picture);
    for (int x = 0; *caption && x + CAPTION_ADVANCE <= THUMBNAIL_SIDE; x += CAPTION_ADVANCE) {
        lg_font_draw_glyph(sheet->image, left + x, top + sheet->height + GAP / 2, CAPTION_SCALE,
                           *caption, 0);
        caption = lg_utf8_next(caption);
    }
}
