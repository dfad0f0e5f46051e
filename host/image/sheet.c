#include "host/image/sheet.h"

#include <assert.h>
#include <math.h>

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
};

bool lg_sheet_start(struct lg_sheet *sheet, size_t count, unsigned width, unsigned height,
                    struct lvdsgen_error *error)
{
    if (count < 1 || count > MAX_PICTURES)
        return lg_bad_input(error, "a contact sheet holds 1 to %d pictures, not %zu", MAX_PICTURES,
                            count);
    double scale = THUMBNAIL_SIDE / fmax(width, height);
    *sheet = (struct lg_sheet){
        .columns = (int)ceil(sqrt((double)count * 0.6)),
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

void lg_sheet_add(struct lg_sheet *sheet, const struct lvdsgen_image *picture, const char *caption)
{
    int left = GAP + sheet->added % sheet->columns * (THUMBNAIL_SIDE + GAP);
    int top = GAP + sheet->added / sheet->columns * (sheet->height + CAPTION_HEIGHT + GAP);
    assert(top < (int)sheet->image->height);
    sheet->added++;

    lg_image_scale_into(sheet->image, (struct lg_rect){left, top, sheet->width, sheet->height},
                        picture);
    for (int x = 0; *caption && x + CAPTION_ADVANCE <= THUMBNAIL_SIDE; x += CAPTION_ADVANCE) {
        lg_glyph_draw(sheet->image, left + x, top + sheet->height + GAP / 2, CAPTION_SCALE,
                      *caption, 0);
        caption = lg_text_next(caption);
    }
}
