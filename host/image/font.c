#include "host/image/font.h"

enum {
    GLYPHS_ACROSS = 12,
    GLYPH_PITCH = LG_GLYPH_WIDTH + 2,
    GLYPH_ROWS = LG_GLYPH_HEIGHT + 1, /* the last is for tails */
    UNKNOWN = 0x7f,
};

/* ASCII from the space on, then a box for any other character. */
/* clang-format off */
static const char sheet[][GLYPHS_ACROSS * GLYPH_PITCH + 1] = {
    "         #     # #            #    ##  #   ##      #       #    #                   ",
    "         #     # #    # #    ####  ##  #  #  #     #      #      #    # # #    #    ",
    "         #           #####  # #       #   #  #            #      #     ###     #    ",
    "         #            # #    ###     #     ##             #      #    #####  #####  ",
    "         #           #####    # #   #     # # #           #      #     ###     #    ",
    "                      # #   ####   #  ##  #  #            #      #    # # #    #    ",
    "         #                    #    #  ##   ## #            #    #                   ",
    "                                                                                    ",

    "                         #   ###     #     ###   ####   #  #   #####   ###   #####  ",
    "                         #  #   #   ##    #   #      #  #  #   #      #          #  ",
    "                        #   #   #  # #        #      #  #  #   #      #         #   ",
    "       #####           #    # # #    #      ##    ###   #####  ####   ####      #   ",
    "                      #     #   #    #     #         #     #       #  #   #    #    ",
    "  #                  #      #   #    #    #          #     #       #  #   #    #    ",
    "  #             #    #       ###   #####  #####  ####      #   ####    ###     #    ",
    " #                                                                                  ",

    " ###    ###                                       ###    ###    ###   ####    ####  ",
    "#   #  #   #                   #           #     #   #  #   #  #   #  #   #  #      ",
    "#   #  #   #    #      #      #    #####    #        #  # ###  #   #  #   #  #      ",
    " ###    ####                 #               #     ##   # # #  #####  ####   #      ",
    "#   #      #                  #    #####    #      #    # ###  #   #  #   #  #      ",
    "#   #      #    #      #       #           #            #      #   #  #   #  #      ",
    " ###    ###            #                           #     ####  #   #  ####    ####  ",
    "                      #                                                             ",

    "####   #####  #####   ####  #   #  #####      #  #   #  #      #   #  #   #   ###   ",
    "#   #  #      #      #      #   #    #        #  #  #   #      ## ##  ##  #  #   #  ",
    "#   #  #      #      #      #   #    #        #  # #    #      # # #  ##  #  #   #  ",
    "#   #  ####   ####   #  ##  #####    #        #  ##     #      #   #  # # #  #   #  ",
    "#   #  #      #      #   #  #   #    #        #  # #    #      #   #  #  ##  #   #  ",
    "#   #  #      #      #   #  #   #    #    #   #  #  #   #      #   #  #  ##  #   #  ",
    "####   #####  #       ####  #   #  #####   ###   #   #  #####  #   #  #   #   ###   ",
    "                                                                                    ",

    "####    ###   ####    ####  #####  #   #  #   #  #   #  #   #  #   #  #####    ##   ",
    "#   #  #   #  #   #  #        #    #   #  #   #  #   #  #   #  #   #      #    #    ",
    "#   #  #   #  #   #  #        #    #   #  #   #  #   #   # #    # #      #     #    ",
    "####   #   #  ####    ###     #    #   #  #   #  #   #    #      #      #      #    ",
    "#      #   #  #   #      #    #    #   #   # #   # # #   # #     #     #       #    ",
    "#      # # #  #   #      #    #    #   #   # #   ## ##  #   #    #    #        #    ",
    "#       ###   #   #  ####     #     ###     #    #   #  #   #    #    #####    ##   ",
    "          ##                                                                        ",

    "#       ##      #            #            #                 #           ###         ",
    "#        #     # #            #           #                 #          #            ",
    " #       #    #   #                 ###   ####    ####   ####   ###   ####    ####  ",
    "  #      #                             #  #   #  #      #   #  #   #   #     #   #  ",
    "   #     #                          ####  #   #  #      #   #  #####   #     #   #  ",
    "    #    #                         #   #  #   #  #      #   #  #       #      ####  ",
    "    #   ##                          ####  ####    ####   ####   ####   #         #  ",
    "                     #####                                                   ####   ",

    "#        #       #   #       ##                                                     ",
    "#                    #        #                                                     ",
    "####    ##      ##   #   #    #    ####   ####    ###   ####    ####  # ###   ####  ",
    "#   #    #       #   #  #     #    # # #  #   #  #   #  #   #  #   #  ##     #      ",
    "#   #    #       #   ###      #    # # #  #   #  #   #  #   #  #   #  #       ###   ",
    "#   #    #       #   #  #     #    # # #  #   #  #   #  ####    ####  #          #  ",
    "#   #   ###      #   #   #     ##  # # #  #   #   ###   #          #  #      ####   ",
    "              ###                                       #          #                ",

    " #                                                  ##    #    ##            #####  ",
    " #                                                 #      #      #           #   #  ",
    "####   #   #  #   #  #   #  #   #  #   #  #####    #      #      #     #     #   #  ",
    " #     #   #  #   #  #   #   # #   #   #     #   ##       #       ##  # # #  #   #  ",
    " #     #   #   # #   # # #    #    #   #    #      #      #      #       #   #   #  ",
    " #     #   #   # #   # # #   # #    ####   #       #      #      #           #   #  ",
    "  ###   ####    #     # #   #   #      #  #####     ##    #    ##            #####  ",
    "                                   ####                   #                         ",
};
/* clang-format on */

const char *lg_utf8_next(const char *text)
{
    do
        text++;
    while ((*text & 0xc0) == 0x80);
    return text;
}

int lg_utf8_length(const char *text)
{
    int length = 0;
    for (; *text; text = lg_utf8_next(text))
        length++;
    return length;
}

int lg_font_width(const char *text)
{
    return *text ? lg_utf8_length(text) * LG_GLYPH_ADVANCE - 1 : 0;
}

void lg_font_draw_glyph(struct lvdsgen_image *image, int x, int y, int scale, char character,
                        uint32_t colour)
{
    unsigned char code = (unsigned char)character;
    int glyph = (code < ' ' || code > UNKNOWN ? UNKNOWN : code) - ' ';
    int top = glyph / GLYPHS_ACROSS * GLYPH_ROWS, left = glyph % GLYPHS_ACROSS * GLYPH_PITCH;

    for (int v = 0; v < GLYPH_ROWS; v++)
        for (int u = 0; u < LG_GLYPH_WIDTH; u++)
            if (sheet[top + v][left + u] == '#')
                lg_image_fill(image, (struct lg_rect){x + u * scale, y + v * scale, scale, scale},
                              colour);
}

void lg_font_draw(struct lvdsgen_image *image, int x, int y, int scale, const char *text,
                  uint32_t colour)
{
    for (; *text; text = lg_utf8_next(text), x += LG_GLYPH_ADVANCE * scale)
        lg_font_draw_glyph(image, x, y, scale, *text, colour);
}
