/* PNG, through libpng. Samples are taken as they stand: no gamma or colour profile is applied. */
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "host/base/error.h"
#include "host/image/format.h"

enum {
    RGBA16_BYTES = 8
};

struct input {
    const uint8_t *bytes;
    size_t left;
};

static void on_error(png_structp png, png_const_charp message)
{
    lg_error_set(png_get_error_ptr(png), LVDSGEN_BAD_INPUT, "%s", message);
    png_longjmp(png, 1);
}

/* libpng warns of faults in chunks that say nothing of the pixels. */
static void on_warning(png_structp png, png_const_charp message)
{
    (void)png;
    (void)message;
}

static void on_read(png_structp png, png_bytep bytes, size_t size)
{
    struct input *input = png_get_io_ptr(png);
    if (size > input->left)
        png_error(png, LG_CUT_SHORT);
    memcpy(bytes, input->bytes, size);
    input->bytes += size;
    input->left -= size;
}

static uint32_t unpack(const uint8_t *rgba, unsigned depth)
{
    uint32_t alpha = png_get_uint_16(rgba + 6), pixel = 0;
    for (size_t channel = 0; channel < 3; channel++) {
        uint32_t over_black = png_get_uint_16(rgba + 2 * channel) * alpha / UINT16_MAX;
        pixel = pixel << LG_CHANNEL_BITS | over_black >> (16 - LG_CHANNEL_BITS);
    }
    return lg_pixel_at_depth(pixel, depth);
}

/* On each pass of an interlaced file, libpng fills in only the pixels that belong to it. */
static void read_pass(png_structp png, int pass, bool interlaced, uint8_t *buffer,
                      struct lvdsgen_image *image)
{
    unsigned first = interlaced ? (unsigned)PNG_PASS_START_COL(pass) : 0;
    unsigned step = interlaced ? (unsigned)PNG_PASS_COL_OFFSET(pass) : 1;

    for (unsigned y = 0; y < image->height; y++) {
        png_read_row(png, buffer, NULL);
        if (interlaced && !PNG_ROW_IN_INTERLACE_PASS(y, pass))
            continue;
        uint32_t *row = lg_image_row(image, y);
        for (size_t x = first; x < image->width; x += step)
            row[x] = unpack(buffer + x * RGBA16_BYTES, image->depth);
    }
}

static bool read_image(png_structp png, png_infop info, uint8_t *buffer,
                       struct lvdsgen_image **image, struct lvdsgen_error *error)
{
    if (setjmp(png_jmpbuf(png)))
        return false;

    /* Our own limit has the better message. Text and profiles are skipped, never inflated. */
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    png_read_info(png, info);
    *image = lg_image_new(png_get_image_width(png, info), png_get_image_height(png, info),
                          png_get_bit_depth(png, info) == 16 ? 10 : 8, error);
    if (!*image)
        return false;

    png_set_expand_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, UINT16_MAX, PNG_FILLER_AFTER);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    for (int pass = 0; pass < passes; pass++)
        read_pass(png, pass, passes > 1, buffer, *image);
    png_read_end(png, NULL);
    return true;
}

static bool decode(const uint8_t *bytes, size_t size, struct lvdsgen_image **image,
                   struct lvdsgen_error *error)
{
    struct input input = {bytes, size};
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, error, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    uint8_t *buffer = malloc((size_t)LG_MAX_IMAGE_SIDE * RGBA16_BYTES);

    png_set_read_fn(png, &input, on_read);
    bool ok = info && buffer ? read_image(png, info, buffer, image, error)
                             : lg_bad_input(error, "out of memory");
    png_destroy_read_struct(&png, &info, NULL);
    free(buffer);
    return ok;
}

static void on_write(png_structp png, png_bytep bytes, size_t size)
{
    fwrite(bytes, 1, size, png_get_io_ptr(png));
}

static bool write_image(png_structp png, png_infop info, uint8_t *buffer,
                        const struct lvdsgen_image *image)
{
    if (setjmp(png_jmpbuf(png)))
        return false;

    /* Most rows of a test pattern repeat the one above, so the cheapest settings do well. */
    png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
    png_set_compression_level(png, 1);
    png_set_IHDR(png, info, image->width, image->height, image->depth > 8 ? 16 : 8,
                 PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
                 PNG_FILTER_TYPE_DEFAULT);
    png_write_info(png, info);
    for (unsigned y = 0; y < image->height; y++) {
        lg_image_pack_row(image, y, buffer);
        png_write_row(png, buffer);
    }
    png_write_end(png, NULL);
    return true;
}

static bool encode(const struct lvdsgen_image *image, FILE *file, struct lvdsgen_error *error)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, error, on_error, on_warning);
    png_infop info = png_create_info_struct(png);
    uint8_t *buffer = malloc(lg_image_packed_size(image));

    png_set_write_fn(png, file, on_write, NULL);
    bool ok = info && buffer ? write_image(png, info, buffer, image)
                             : lg_bad_input(error, "out of memory");
    png_destroy_write_struct(&png, &info);
    free(buffer);
    return ok;
}

static bool recognise(const uint8_t *bytes)
{
    return png_sig_cmp(bytes, 0, LG_MAGIC_BYTES) == 0;
}

const struct lg_image_format lg_format_png = {"PNG", ".png", recognise, decode, encode};
